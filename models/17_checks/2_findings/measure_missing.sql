-- Warns that a measure has no rates for some counties. The measure then has no results for those counties, nor for any
-- state or area that includes them.
-- The macro measured_counties gives a row for each measure and county. Its `scale` is null if it has no rates.
-- One row for each such measure. It concerns each county without rates.

select
    'measure_missing' as check_name,
    'warning' as severity,
    format(
        'The measure {} lacks rates in {}. It has no results there, or for any state or area that includes such a '
        || 'county. Add rates for each such county to measures/.',
        measure, {{ largest_counties('labels') }}
    ) as detail,
    true as is_in_own_file,
    list({{ concern(area='county_fips') }}) as concerns
from {{ measured_counties() }}
inner join {{ ref('place_labels') }} as labels on county_fips = labels.area
where scale is null
group by measure

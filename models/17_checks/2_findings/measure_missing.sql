-- Warns that a measure has no rates for some counties. The measure then has no results for those counties, nor for any
-- state or area that includes them.
-- The macro measured_counties gives a row for each measure and county, with the county's name as `label`. Its `scale`
-- is null if the county has no rates.
-- One row for each such measure. It concerns each county without rates.
-- The macro one_and_others lists up to three names, or else gives the first name and how many more there are.

select
    'measure_missing' as check_name,
    'warning' as severity,
    format(
        '{} has no rates for {}, so it has no rows there, nor in any sum that includes it. Add some.',
        measure, {{ one_and_others('label') }}
    ) as detail,
    true as is_in_own_file,
    list({{ concern(area='county_fips') }}) as concerns
from {{ measured_counties() }}
where scale is null
group by measure

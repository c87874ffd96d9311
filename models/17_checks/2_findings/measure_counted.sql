-- Notes which counts each measure is scaled to, so that the user knows what the figures rest on. A count is an observed
-- figure, such as a county's labor force. The county's rates are multiplied by a `scale` to meet its latest count.
-- If the rates give 1,000 and the count is 1,100, the scale is 1.1.
-- One row for each measure and year of such counts. It concerns each county, with its scale as the value.

-- The macro gives a row for each measure and county.
-- `count_year` is the year of its latest count up to the launch, which may be its state's. It is null if it has none.
with counted_counties as (
    select * from {{ measured_counties() }}
    where count_year is not null
),

-- If any launch uses an earlier count of the measure, the sentence adds that only a county's latest one is met.
first_counts as (
    select
        measure,
        min(year) as first_year
    from {{ ref('measure_counts') }}
    group by measure
)

select
    'measure_counted' as check_name,
    'info' as severity,
    format(
        'The rates of {} are scaled to match a count from {} in {}.{}',
        measure, count_year, {{ largest_counties('labels') }},
        if(first_year < count_year, ' Where a county has several counts, the projection matches only the latest.', '')
    ) as detail,
    true as is_in_own_file,
    list({{ concern(area='county_fips', value='scale') }}) as concerns
from counted_counties
inner join first_counts using (measure)
inner join {{ ref('place_labels') }} as labels on counted_counties.county_fips = labels.area
group by measure, count_year, first_year

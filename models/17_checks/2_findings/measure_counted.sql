-- Notes which counts set each measure's level, so that the user knows what the figures rest on. A count is an observed
-- figure, such as a county's labor force. The county's rates are multiplied by a `scale` to meet its latest count.
-- One row for each measure and year of such counts. It concerns each county, with its scale as the value.
-- The macro one_and_others lists up to three names, or else gives the first name and how many more there are.

-- The macro gives a row for each measure and county, with the county's name as `label`.
with counted_counties as (
    select * from {{ measured_counties() }}
    where count_year is not null
),

-- If a measure also has earlier counts, the sentence adds that they do not set its level.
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
        'The rates of {} are scaled to meet the count of {} in {}.{}',
        measure, count_year, {{ one_and_others('label') }},
        if(first_year < count_year, ' Only a county''s latest count sets its level.', '')
    ) as detail,
    true as is_in_own_file,
    list({{ concern(area='county_fips', value='scale') }}) as concerns
from counted_counties
inner join first_counts using (measure)
group by measure, count_year, first_year

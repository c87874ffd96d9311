-- A note of the counts that set each measure's level. One finding for each measure and year.

with tied as (
    select * from {{ measured_counties() }}
    where count_year is not null
),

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
    list({{ concern('county_fips', value='scale') }}) as concerns
from tied
inner join first_counts using (measure)
group by measure, count_year, first_year

with near_a_row as (
    select distinct
        scenario,
        unnest(range(year - 5, year + 6)) as year
    from {{ ref('adjustments') }}
)

select
    runs.method,
    scenario,
    year,
    cells.county_fips,
    cells.race,
    cells.sex,
    cells.age_start,
    steps.age,
    if(steps.is_new, year - 1, years.earlier_year) as earlier_year,
    years.later_year,
    steps.is_group_quarters,
    if(steps.is_group_quarters, 0, {{ headship_in('year') }}) as headship_rate,
    steps.people
from {{ ref('what_if_differences') }} as steps
inner join {{ ref('cells') }} as cells using (cell_id)
inner join {{ ref('what_if_years') }} as years using (path, year)
inner join {{ ref('what_if_paths') }} as runs using (path)
left join
    {{ ref_or_empty('launch_headship') }} as rates
    using (county_fips, age_start)
left join near_a_row using (scenario, year)
-- Elsewhere the marts tell all.
where steps.age is not null or steps.is_group_quarters or near_a_row.year is not null
order by all

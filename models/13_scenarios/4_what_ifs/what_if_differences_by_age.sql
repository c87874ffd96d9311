select
    runs.method,
    runs.scenario,
    steps.year,
    cells.county_fips,
    cells.age_start,
    steps.is_group_quarters,
    steps.is_new,
    sum(steps.people) as people
from {{ ref('what_if_differences') }} as steps
inner join {{ ref('cells') }} as cells on steps.cell_id = cells.cell_id
inner join {{ ref('what_if_paths') }} as runs on steps.path = runs.path
where steps.is_group_quarters or steps.is_new
group by all

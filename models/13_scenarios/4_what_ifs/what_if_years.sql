with runs as (
    select * from {{ ref('what_if_paths') }}
),

years as (
    select
        runs.path,
        years.year,
        true as is_published
    from runs
    inner join {{ ref('scenario_years') }} as years on runs.base_scenario = years.scenario

    union all

    select
        runs.path,
        adjustments.year,
        false
    from runs
    inner join {{ ref('adjustments') }} as adjustments on runs.scenario = adjustments.scenario
)

select
    path,
    year,
    lag(year) over in_order as earlier_year,
    lead(year, 1, year + 1) over in_order as later_year,
    min(if(bool_or(is_published), year, null)) over (partition by path order by year desc) as published_after
from years
group by path, year
window in_order as (partition by path order by year)

{{ config(materialized='view') }}

with launches as (
    select * from {{ ref('method_launches') }}
)

-- For each launch, the errors of the three launches before it that had been observed by then.
select
    launches.method,
    launches.launch_year,
    past.launch_year as earlier_launch_year,
    past.year - past.launch_year as horizon,
    past.level,
    past.area,
    areas.size_class,
    coalesce(past.age_start, -1) as age_start,
    abs(ln((past.actual + 1) / (past.projected + 1))) as error
from launches
inner join launches as earlier
    on launches.method = earlier.method and launches.launch_year - earlier.launch_year in (5, 10, 15)
inner join {{ ref('past_areas') }} as past
    on earlier.method = past.method and earlier.launch_year = past.launch_year and launches.launch_year >= past.year
inner join {{ ref('launch_areas') }} as areas on past.launch_year = areas.launch_year and past.area = areas.area
where (launches.is_main or launches.is_backtest) and earlier.is_lesson and areas.teaches_intervals

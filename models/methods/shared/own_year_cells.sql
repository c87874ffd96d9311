{{ config(materialized='step_view') }}

with years as (
    select * from {{ ref('published_years') }}
),

-- On the same line between regular years as an export draws, so that a plan's other counties are exactly uncontrolled.
-- Past the last regular year there is no such line, and a year stands for itself.
neighbours as (
    select
        own.year,
        max(regular.year) filter (where regular.year < own.year) as earlier,
        min(regular.year) filter (where regular.year > own.year) as later
    from years as own
    inner join years as regular on regular.is_regular and not own.is_regular
    group by own.year
),

weights as (
    select
        years.launch_year,
        neighbours.year,
        coalesce(1 - abs(years.year - neighbours.year) / (neighbours.later - neighbours.earlier), 1) as share,
        unnest([years.grid_year_before, years.grid_year_before + 5]) as grid_year,
        share * unnest([1 - years.weight_of_year_after, years.weight_of_year_after]) as weight
    from neighbours
    inner join years
        on
            (neighbours.later is null and years.year = neighbours.year)
            or (neighbours.later is not null and years.year in (neighbours.earlier, neighbours.later))
)

select
    paths.method,
    weights.year,
    paths.cell_id,
    sum(paths.population * weights.weight) as population
from {{ ref('cell_paths') }} as paths
inner join weights on paths.launch_year = weights.launch_year and paths.year = weights.grid_year
semi join {{ ref('method_launches') }} as launches
    on paths.method = launches.method and paths.launch_year = launches.launch_year and launches.is_main
semi join {{ ref('method_plan') }} as plan on paths.method = plan.method and plan.is_controlled
group by all

{{ config(materialized='step_view') }}

with zone_cells as not materialized (
    select * from {{ ref('cc_zone_cells') }}
),

years as (
    select years.*
    from {{ ref('published_years') }} as years
    inner join {{ ref('cc_launches') }} as launches
        on years.launch_year = launches.launch_year and years.year <= launches.last_year
    where years.is_regular
)

-- From a launch that is no multiple of five, each published year lies between two steps.
select
    zone_cells.run_id,
    year,
    zone_cells.cell_id,
    zone_cells.population
from zone_cells
inner join years using (year)

union all

select
    zone_cells.run_id,
    years.year,
    zone_cells.cell_id,
    sum(zone_cells.population * (1 - abs(zone_cells.year - years.year) / 5))
from zone_cells
inner join years on zone_cells.year in (years.grid_year_before, years.grid_year_before + 5)
where years.weight_of_year_after > 0
group by all

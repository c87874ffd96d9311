{{ config(materialized='step_view') }}

with main_steps as not materialized (
    select
        steps.run_id,
        steps.year,
        steps.cell_id,
        steps.people as population,
        runs.is_average
    from {{ ref('cc_steps') }} as steps
    inner join {{ ref('cc_runs') }} as runs on steps.run_id = runs.run_id
    where runs.is_main and steps.measure = 'population'
),

cells as (
    select * from {{ ref('cc_cells') }}
),

group_quarters as (
    select
        cells.zone_cell_id as cell_id,
        sum(launch_cells.in_group_quarters) as population
    from {{ ref('launch_cells') }} as launch_cells
    semi join {{ ref('timeline') }} using (launch_year)
    inner join cells using (cell_id)
    group by all
),

by_zone as (
    select * exclude (is_average) from main_steps
    where not is_average

    union all

    select
        main_steps.run_id,
        main_steps.year,
        cells.zone_cell_id,
        sum(main_steps.population)
    from main_steps
    inner join cells using (cell_id)
    where main_steps.is_average
    group by all
)

select by_zone.* replace (by_zone.population + group_quarters.population as population)
from by_zone
inner join group_quarters using (cell_id)

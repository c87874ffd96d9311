with members as (
    select * from {{ ref('control_members') }}
),

wider as (
    select * from members
    where county_fips is null
),

-- 0 stands for no control of the state or nation.
cells as (
    select
        own.scenario,
        cells.cell_id,
        own.control_id as county_control_id,
        coalesce(wider.control_id, 0) as control_id
    from {{ ref('cells') }} as cells
    inner join members as own using (county_fips, state_cell_id)
    left join wider using (scenario, state_cell_id)
)

select
    published.method,
    published.year,
    cells.*,
    published.population
from {{ ref('uncontrolled_cells') }} as published
inner join cells using (cell_id)
semi join {{ ref('scenario_years') }} using (scenario, year)
semi join {{ ref('scenario_runs') }} using (method, scenario)

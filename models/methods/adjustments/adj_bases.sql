with cells as (
    select distinct
        runs.method,
        runs.base_scenario as scenario,
        cells.cell_id,
        cells.state_cell_id
    from {{ ref('cells') }} as cells
    inner join {{ ref('adjusted_counties') }} using (county_fips)
    inner join {{ ref('adj_runs') }} as runs using (scenario)
)

select
    method,
    scenario as base_scenario,
    year,
    cell_id,
    coalesce(controlled.population, published.population * factors.factor) as population
from {{ ref('published_cells') }} as published
inner join cells using (method, cell_id)
inner join {{ ref('control_factors') }} as factors using (method, scenario, year, state_cell_id)
left join {{ ref('controlled_cells') }} as controlled using (method, scenario, year, cell_id)

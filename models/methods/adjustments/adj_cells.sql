with cells as (
    select
        runs.path,
        runs.method,
        runs.scenario,
        runs.base_scenario,
        cells.cell_id
    from {{ ref('cells') }} as cells
    inner join {{ ref('adjusted_counties') }} using (county_fips)
    inner join {{ ref('adj_runs') }} as runs using (scenario)
)

select
    method,
    cells.scenario,
    year,
    cell_id,
    bases.population + coalesce(steps.population, 0) as population
from {{ ref('adj_bases') }} as bases
inner join cells using (method, base_scenario, cell_id)
left join {{ ref('adj_steps') }} as steps using (path, year, cell_id)

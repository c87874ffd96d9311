-- depends_on: {{ ref('raking_problems') }}

with cells as (
    select
        runs.path,
        runs.method,
        runs.base_scenario as scenario,
        cells.cell_id,
        cells.state_cell_id
    from {{ ref('cells') }} as cells
    inner join {{ ref('adjusted_counties') }} using (county_fips)
    inner join {{ ref('adj_runs') }} as runs using (scenario)
),

published as (
    select
        cells.path,
        year,
        cell_id,
        coalesce(controlled.population, published.population * factors.factor) as population
    from {{ ref('published_cells') }} as published
    inner join cells using (method, cell_id)
    inner join {{ ref('control_factors') }} as factors using (method, scenario, year, state_cell_id)
    left join {{ ref('controlled_cells') }} as controlled using (method, scenario, year, cell_id)
),

weights as (
    select
        path,
        year,
        unnest(list_distinct([published_before, published_after])) as published_year,
        greatest(published_after - published_before, 1) as span
    from {{ ref('adj_years') }}
)

select
    weights.path,
    weights.year,
    published.cell_id,
    sum(published.population * (1 - abs(weights.year - weights.published_year) / weights.span)) as population
from published
inner join weights on published.path = weights.path and published.year = weights.published_year
group by all

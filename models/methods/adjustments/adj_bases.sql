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
    left join {{ ref('own_cells') }} as controlled using (method, scenario, year, cell_id)
),

spans as (
    {{ spans_between_years('published', 'path, cell_id') }}
)

select
    years.path,
    years.year,
    spans.cell_id,
    coalesce({{ interpolate('spans', 'years.year') }}, spans.population) as population  -- no span ends at the launch
from spans
inner join {{ ref('adj_years') }} as years on spans.path = years.path and spans.year = years.published_after

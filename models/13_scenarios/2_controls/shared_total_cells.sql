-- depends_on: {{ ref('raking_problems') }}

-- Raking gives each county its share of a state's or the nation's total. It then gets there as if that were its own.
with sharing_counties as (
    select
        method,
        scenario,
        county_fips
    from {{ ref('scenario_routes') }}
    where route = 'shared_total' and scenario = source_scenario
),

cells as materialized (
    select
        method,
        scenario,
        year,
        cell_id,
        published.population,
        (factors.control_id::bigint << 20) + cells.county_id as row_id,
        sum(published.population * factors.factor) over (partition by method, year, row_id) as total
    from {{ ref('uncontrolled_cells') }} as published
    inner join {{ ref('cells') }} as cells using (cell_id)
    inner join sharing_counties using (method, county_fips)
    inner join {{ ref('control_factors') }} as factors using (method, scenario, year, state_cell_id)
),

moved as (
    {{ migrated_to_totals('cells') }}
)

select
    method,
    scenario,
    year,
    cell_id,
    if(row_id is null, population, {{ raked('migrated', 'total', 'method, year, row_id') }}) as population
from moved

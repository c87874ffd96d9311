{{ config(materialized='step_view') }}

with factors as (
    select
        method,
        scenario,
        year,
        cells.state_race_id,
        {{ as_pyramid('factor', 'state_cell_id') }} as factors
    from {{ ref('control_factors') }}
    inner join {{ ref('state_cells') }} as cells using (state_cell_id)
    group by all
)

select
    method,
    factors.scenario,
    year,
    county_race_id,
    races.county_fips,
    {{ pyramid('population[place] * factors[place]') }} as population,
    published.lower_80,  -- only uncontrolled methods have bounds of their own
    published.upper_80
from {{ ref('published_pyramids') }} as published
inner join {{ ref('county_races') }} as races using (county_race_id)
inner join factors using (method, year, state_race_id)
anti join {{ ref('separate_counties') }} using (method, scenario, county_fips)

union all by name

select
    method,
    scenario,
    year,
    cells.county_race_id,
    cells.county_fips,
    {{ as_pyramid('population') }} as population
from {{ ref('separate_cells') }}
inner join {{ ref('cells') }} as cells using (cell_id)
group by all

-- The projections of the three Hamilton-Perry methods, in the shape that all methods share.
-- The methods ccd and ccr are the two paths of hamilton_perry_steps. The blend takes one of those two paths for each
-- county and race.
-- One row for each method, launch, year, county and race. `population` is the household population, as a pyramid.

{{ config(materialized='step_view') }}

-- hamilton_perry_steps is not put in a CTE. Where a query reads this view twice, DuckDB would copy its rows each time.
select
    path as method,
    launch_year,
    year,
    county_race_id,
    population
from {{ ref('hamilton_perry_steps') }}

union all

select
    'blend' as method,
    launch_year,
    year,
    county_race_id,
    population
from {{ ref('hamilton_perry_steps') }}
semi join {{ ref('hamilton_perry_blend_choices') }} using (launch_year, county_race_id, path)

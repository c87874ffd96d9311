{{ config(materialized='step_view') }}

-- No CTE for hamilton_perry_steps: where a query reads this view twice, DuckDB would copy all its rows each time.
select
    path as method,
    * exclude (path)
from {{ ref('hamilton_perry_steps') }}

union all

select
    'blend' as method,
    * exclude (path)
from {{ ref('hamilton_perry_steps') }}
semi join {{ ref('hamilton_perry_blend_choices') }} using (launch_year, county_race_id, path)

{{ config(materialized='step_view') }}

-- No CTE for hp_people: where a query reads this view twice, DuckDB would copy all its rows each time.
select
    path as method,
    * exclude (path)
from {{ ref('hp_people') }}

union all

select
    'blend' as method,
    * exclude (path)
from {{ ref('hp_people') }}
semi join {{ ref('hp_blend_choices') }} using (launch_year, county_race_id, path)

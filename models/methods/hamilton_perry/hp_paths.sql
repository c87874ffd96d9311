{{ config(materialized='step_view') }}

with households as not materialized (
    select * from {{ ref('hp_people') }}
)

select
    path::text as method,
    * exclude (path)
from households

union all

select
    'blend' as method,
    households.* exclude (path)
from households
inner join {{ ref('cells') }} using (cell_id)
semi join {{ ref('hp_blend_choices') }} using (launch_year, county_race_id, path)

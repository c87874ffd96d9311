{{ config(materialized='step_view') }}

select
    year,
    age_start,
    rate,
    local_weight
from {{ ref('death_schedule') }}
semi join {{ ref('timeline') }} using (launch_year)
where sex = 'All'

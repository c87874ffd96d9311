{{ config(materialized='step_view') }}

{% set shape = 'method text, launch_year int, year int, cell_id int, population double' %}

with households as (
    select * from {{ if_needed('hp_paths', shape) }}
    union all by name
    select * from {{ if_needed('ll_paths', shape ~ ', lower_80 double, upper_80 double') }}
    union all by name
    select * from {{ if_needed('ens_paths', shape) }}
    union all by name
    select * from {{ if_needed('cc_paths', shape) }}
),

group_quarters as (
    select * from {{ ref('launch_cells') }}
    where in_group_quarters > 0
)

-- Methods project households. Group quarters stay as they were at the launch.
select
    households.method,
    launch_year,
    households.year,
    cell_id,
    households.population + coalesce(group_quarters.in_group_quarters, 0) as population,
    households.lower_80 + coalesce(group_quarters.in_group_quarters, 0) as lower_80,
    households.upper_80 + coalesce(group_quarters.in_group_quarters, 0) as upper_80
from households
left join group_quarters using (launch_year, cell_id)

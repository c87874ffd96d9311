{{ config(materialized='view') }}

with households as (
    select * from {{ ref('hp_paths') }}
    union all by name
    select * from {{ ref('ll_paths') }}
    union all by name
    select
        'ensemble' as method,
        *
    from {{ ref('ens_households') }}
    union all by name
    select * from {{ ref('cc_paths') }}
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

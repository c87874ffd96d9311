{{ config(materialized='view') }}

with households as not materialized (
    select * from {{ ref('hp_households') }}
),

methods as (
    select
        path as method,
        * exclude (path)
    from households

    union all

    select
        'blend' as method,
        households.* exclude (path)
    from households
    inner join {{ ref('cells') }} as cells using (cell_id)
    semi join {{ ref('hp_blend_choices') }} using (launch_year, county_race_id, path)
)

select
    methods.method,
    methods.launch_year,
    methods.year,
    methods.cell_id,
    methods.population + launch_cells.in_group_quarters as population
from methods
semi join {{ ref('method_launches') }} using (method, launch_year)
inner join {{ ref('launch_cells') }} as launch_cells using (launch_year, cell_id)

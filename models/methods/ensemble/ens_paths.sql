{{ config(materialized='view') }}

select
    'ensemble' as method,
    households.* replace (households.population + launch_cells.in_group_quarters as population)
from {{ ref('ens_households') }} as households
inner join {{ ref('launch_cells') }} as launch_cells using (launch_year, cell_id)

{{ config(materialized='step_view') }}
-- depends_on: {{ ref('as_events') }}

select
    'ensemble' as method,
    paths.scenario,
    steps.year,
    cell_id,
    steps.population + launch_cells.in_group_quarters as population
from {{ ref('as_steps') }} as steps
inner join {{ ref('as_paths') }} as paths using (path)
inner join {{ ref('launch_cells') }} as launch_cells using (launch_year, cell_id)
where paths.is_published

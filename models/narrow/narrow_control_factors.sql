select
    method,
    scenario,
    year,
    state_cell_id,
    factor
from {{ ref('control_factors') }}
semi join {{ ref('detailed_methods') }} using (method)
order by method, scenario, year, state_cell_id

select * from {{ ref('scenario_cells') }}
semi join {{ ref('detailed_methods') }} using (method)

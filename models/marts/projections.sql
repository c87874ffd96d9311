select * exclude (lower_80, upper_80) from {{ ref('scenario_cells') }}
semi join {{ ref('detailed_methods') }} using (method)

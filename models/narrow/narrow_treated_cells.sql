select * from {{ ref('treated_cells') }}
semi join {{ ref('detailed_methods') }} using (method)

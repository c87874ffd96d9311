select * from {{ ref('local_cells') }}
semi join {{ ref('detailed_methods') }} using (method)

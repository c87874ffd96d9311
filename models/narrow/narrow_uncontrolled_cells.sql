select * from {{ ref('uncontrolled_cells') }}
semi join {{ ref('detailed_methods') }} using (method)

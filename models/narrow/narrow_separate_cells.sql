select * from {{ ref('separate_cells') }}
semi join {{ ref('detailed_methods') }} using (method)

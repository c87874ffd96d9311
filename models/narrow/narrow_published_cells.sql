select * from {{ ref('published_cells') }}
semi join {{ ref('detailed_methods') }} using (method)

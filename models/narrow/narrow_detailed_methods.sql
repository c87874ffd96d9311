select * from {{ ref('detailed_methods') }}

select
    method,
    label,
    description,
    (row_number() over (order by preference))::int as rank
from {{ ref('method_plan') }}
where is_published
order by rank

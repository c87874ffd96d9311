-- Publishes the methods that were built, with a label and a description for charts and pages.
-- One row for each such method. `rank` counts from 1, the method to prefer, and has no gaps. Its order, `preference`,
-- comes from the seed method_traits.

select
    method,
    label,
    description,
    (row_number() over (order by preference))::int as rank
from {{ ref('method_plan') }}
where is_published
order by rank

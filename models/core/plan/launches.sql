select distinct
    launch_year,
    group_quarters_year
from {{ ref('method_launches') }}

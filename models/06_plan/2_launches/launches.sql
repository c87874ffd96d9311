select distinct
    launch_year,
    group_quarters_year,
    basis_id
from {{ ref('method_launches') }}

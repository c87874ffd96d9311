select
    basis_id,
    group_quarters_year,
    last_seam_year,
    max(launch_year) as last_launch_year
from {{ ref('method_launches') }}
group by all

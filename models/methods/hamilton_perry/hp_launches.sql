select
    launch_year,
    basis_id,
    max(last_year) as last_year
from {{ ref('method_launches') }}
where method in ('blend', 'ccd', 'ccr')
group by all

select
    launch_year,
    group_quarters_year,
    max(last_year) as last_year
from {{ ref('method_launches') }}
where method in ('blend', 'ccd', 'ccr')
group by all

select
    launches.launch_year,
    launches.group_quarters_year,
    max(method_launches.last_year) as last_year
from {{ ref('method_launches') }} as method_launches
inner join {{ ref('launches') }} as launches on method_launches.launch_year = launches.launch_year
where method_launches.method in ('blend', 'ccd', 'ccr')
group by all

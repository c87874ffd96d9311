select
    level,
    area,
    min(year) as first_year,
    max(year) as last_year,
    avg(net_migration) as usual,
    max(net_migration) as most
from {{ ref('observed_places') }}
semi join {{ ref('timeline') }} as timeline on year <= timeline.launch_year
where net_migration is not null
group by all

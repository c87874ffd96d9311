{{ kept_if_compact() }}

select
    level,
    area,
    max(year) as last_year,
    avg(net_migration) as usual,
    max(net_migration) as most,
    list_avg(max_by(net_migration, year, 10)) as recent,
    list_min(max(year, 10)) as first_recent_year
from {{ ref('observed_places') }}
semi join {{ ref('timeline') }} as timeline on year <= timeline.launch_year
where net_migration is not null
group by all

select
    * exclude (share_counted)
    rename (births as births_a_year, deaths as deaths_a_year, net_migration as net_migration_a_year)
from {{ ref('observed_places') }}
order by level, area, year

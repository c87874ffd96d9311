select
    commuting_zone,
    min(zone_name) as zone_name,
    min(region) as region,
    count(*) as county_count
from {{ ref('county_zones') }}
where commuting_zone is not null
group by commuting_zone
order by commuting_zone

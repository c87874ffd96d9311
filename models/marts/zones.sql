-- Publishes the commuting zones, which are groups of counties that share a labor market, with their names and regions.
-- One row for each zone that has a county in the build. `county_count` counts only the counties in the build.
-- The counties that no crosswalk has make up the zone 'unassigned'. A build with no crosswalk has no rows.

select
    commuting_zone,
    min(zone_name) as zone_name,
    min(region) as region,
    count(*) as county_count
from {{ ref('county_zones') }}
where commuting_zone is not null
group by commuting_zone
order by commuting_zone

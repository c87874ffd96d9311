select
    counties.county_fips,
    counties.county_name,
    counties.state_fips,
    counties.state_name,
    counties.land_area_sq_mi,
    zones.commuting_zone,
    zones.zone_name,
    zones.region,
    counties.shared_out_until
from {{ ref('published_counties') }} as counties
inner join {{ ref('county_zones') }} as zones on counties.county_fips = zones.county_fips
order by counties.county_fips

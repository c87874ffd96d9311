-- Publishes the counties of the build, with their names, land areas and commuting zones.
-- One row for each published county. If a county was split from another, its earlier figures are a share of that
-- county's, and `shared_out_until` is the last year of which that is so. It is null if the county was never split off.
-- `commuting_zone` is 'unassigned' if no crosswalk has the county, and null if the build has no crosswalk.
-- `land_area_sq_mi` is null if no input gives it.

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

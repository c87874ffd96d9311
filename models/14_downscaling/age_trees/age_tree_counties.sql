select
    counties.county_fips,
    counties.land_area_sq_mi,
    coalesce(
        list(neighbours.neighbor_fips order by neighbours.neighbor_fips) filter (
            where neighbours.neighbor_fips is not null
        ),
        []
    )
        as neighbours
from {{ ref('published_counties') }} as counties
left join {{ ref('county_neighbors') }} as neighbours on counties.county_fips = neighbours.county_fips
group by all

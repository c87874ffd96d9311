select
    counties.county_fips,
    counties.land_area_sq_mi,
    coalesce(
        list(neighbours.neighbour_fips order by neighbours.neighbour_fips) filter (
            where neighbours.neighbour_fips is not null
        ),
        []
    )
        as neighbours
from {{ ref('published_counties') }} as counties
left join {{ ref('county_neighbours') }} as neighbours on counties.county_fips = neighbours.county_fips
group by all

-- The geography that the method age_trees needs. Its regression trees predict a county's age structure partly from the
-- county's density, and partly from averages over the counties that border it.
-- One row for each published county. `neighbors` lists the codes of the bordering counties, and is empty for an island.

select
    counties.county_fips,
    counties.land_area_sq_mi,
    coalesce(
        list(borders.neighbor_fips order by borders.neighbor_fips) filter (where borders.neighbor_fips is not null),
        []
    ) as neighbors
from {{ ref('published_counties') }} as counties
left join {{ ref('county_neighbors') }} as borders on counties.county_fips = borders.county_fips
group by all

-- Publishes the counties of the areas that the user named, such as metropolitan areas. A county may be in several.
-- One row for each area and county in it.

select
    area as area_name,
    county_fips
from {{ ref('county_groups') }}
where level = 'area'
order by all

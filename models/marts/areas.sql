select
    area as area_name,
    county_fips
from {{ ref('county_groups') }}
where level = 'area'
order by all

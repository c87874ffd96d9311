select
    unnest(['state', 'nation']) as level,
    unnest([state_fips, 'All']) as area,
    county_fips
from {{ ref('published_counties') }}

union

select
    'area',
    area_name,
    county_fips
from {{ ref('area_members') }}
where reason_skipped is null

select
    unnest(['state', 'nation']) as level,
    unnest([state_fips, 'All']) as area,
    county_fips
from {{ ref('published_counties') }}

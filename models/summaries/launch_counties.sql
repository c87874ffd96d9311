select
    counties.county_fips,
    counties.county_name,
    counties.state_fips,
    counties.state_name,
    areas.size_class
from {{ ref('published_counties') }} as counties
inner join {{ ref('launch_areas') }} as areas on counties.county_fips = areas.area
semi join {{ ref('timeline') }} as timeline on areas.launch_year = timeline.launch_year

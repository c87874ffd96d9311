{{ kept_if_compact() }}

select
    counties.county_fips,
    counties.county_name,
    counties.state_fips,
    counties.state_name,
    traits.size_class
from {{ ref('published_counties') }} as counties
inner join {{ ref('launch_traits') }} as traits on counties.county_fips = traits.county_fips
semi join {{ ref('timeline') }} as timeline on traits.launch_year = timeline.launch_year

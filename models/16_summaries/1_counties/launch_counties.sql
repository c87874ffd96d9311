-- The labels of each county in marts.county_projections: its name, its state, and its size class at the main launch.
-- A size class is a range of populations, such as "5,000-24,999".
-- One row for each published county.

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

-- Lists the counties of each place that an assumption can name, so that counties' figures can be summed to that place.
-- Such a place is a county, a state or the whole build, whose `area` is 'All'.
-- One row for each area and county, so each county has three rows. `place_name` is the area's name in messages.

with counties as (
    select * from {{ ref('published_counties') }}
),

whole_build as (
    select
        case
            when {{ is_nation('state_fips') }} then 'the United States'
            when count(distinct state_fips) = 1 then format('the whole build ({})', min(state_name))
            else 'the whole build'
        end as place_name
    from counties
)

-- The two lists are unnested side by side.
select
    unnest([counties.county_fips, counties.state_fips, 'All']) as area,
    unnest([
        format('{} ({})', counties.county_name, counties.county_fips), counties.state_name, whole_build.place_name
    ]) as place_name,
    counties.county_fips
from counties
cross join whole_build

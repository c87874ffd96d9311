-- What the findings call each county and state, and how many people it has, so that the largest can be named first.
-- One row for each county or state that is in the build or has a known name. The whole build has no row.
--   area               the county's five-digit code, or the state's two-digit code
--   place_name         such as "Kansas" or "Douglas County, Kansas (20045)". A build of one state leaves that state's
--                      name out of its counties' names. A county with no known name is like "County 91001"
--   launch_population  null for a place outside the build
--   counties_in_build  the number of published counties, which is the same in every row

with counties as (
    select
        county_fips,
        left(county_fips, 2) as state_fips,
        names.county_name,
        coalesce(published.state_name, names.state_name) as state_name
    from {{ ref('place_names') }} as names
    full join {{ ref('published_counties') }} as published using (county_fips)
),

launch_populations as (
    select
        history.county_fips,
        history.population
    from {{ ref('county_history') }} as history
    semi join {{ ref('timeline') }} as timeline on history.year = timeline.launch_year
),

-- One row. `only_state` is null unless the build has exactly one state.
build as (
    select
        count(*) as counties_in_build,
        if(count(distinct state_fips) = 1, min(state_fips), null) as only_state
    from {{ ref('published_counties') }}
),

places as (
    select
        county_fips as area,
        case
            when counties.county_name is null then 'County ' || county_fips
            when counties.state_fips = build.only_state or counties.state_name is null
                then format('{} ({})', counties.county_name, county_fips)
            else format('{}, {} ({})', counties.county_name, counties.state_name, county_fips)
        end as place_name,
        launch_populations.population as launch_population
    from counties
    left join launch_populations using (county_fips)
    cross join build

    union all

    select
        counties.state_fips as area,
        coalesce(min(counties.state_name), 'State ' || counties.state_fips) as place_name,
        sum(launch_populations.population) as launch_population
    from counties
    left join launch_populations using (county_fips)
    group by counties.state_fips
)

select
    places.area,
    places.place_name,
    places.launch_population,
    build.counties_in_build
from places
cross join build

-- The counties that the build projects and publishes: those in the last year of each state's history.
-- One row for each county, with its names and land area.
--
-- `shared_out_until` is set for a county that took part in a split. Up to that year, the county's history is a share of
-- its parent's, and was not observed on today's borders. It is null for any other county.
-- `land_area_sq_mi` is null if no Gazetteer (the Census Bureau's list of counties) has the county.

with latest_counties as (
    select distinct
        county_fips,
        state_fips
    from {{ ref('spliced_counties') }}
    qualify year = max(year) over (partition by state_fips)
),

state_names as (
    select distinct
        state_fips,
        state_name
    from {{ ref('place_names') }}
),

-- Two editions of the Gazetteer may list the same land under an old code and a new one. So the area under today's code
-- is used if there is one, and otherwise the sum over the codes that were recoded or merged into it.
land_areas as (
    select
        coalesce(recodes.new_fips, gazetteer.county_fips) as county_fips,
        coalesce(
            max(gazetteer.land_area_sq_mi) filter (where recodes.old_fips is null), sum(gazetteer.land_area_sq_mi)
        ) as land_area_sq_mi
    from {{ ref('stg_gazetteer') }} as gazetteer
    left join {{ ref('county_recodes') }} as recodes on gazetteer.county_fips = recodes.old_fips
    group by all
),

-- A split's `last_year` is the last observed year before it.
latest_splits as (
    select
        new_fips as county_fips,
        max(last_year) as shared_out_until
    from {{ ref('county_splits') }}
    group by all
)

select
    counties.county_fips,
    coalesce(names.county_name, 'County ' || counties.county_fips) as county_name,
    counties.state_fips,
    coalesce(state_names.state_name, 'State ' || counties.state_fips) as state_name,
    land_areas.land_area_sq_mi,
    latest_splits.shared_out_until
from latest_counties as counties
left join {{ ref('place_names') }} as names on counties.county_fips = names.county_fips
left join state_names on counties.state_fips = state_names.state_fips
left join land_areas on counties.county_fips = land_areas.county_fips
left join latest_splits on counties.county_fips = latest_splits.county_fips

with spliced as (
    select * from {{ ref('spliced_counties') }}
),

names as (
    select * from {{ ref('place_names') }}
),

latest as (
    select distinct
        county_fips,
        state_fips
    from spliced
    qualify year = max(year) over (partition by state_fips)
),

state_names as (
    select distinct
        state_fips,
        state_name
    from names
),

land_areas as (
    select
        coalesce(recodes.new_fips, gazetteer.county_fips) as county_fips,
        -- Two vintages may list one place under both of its codes.
        coalesce(
            max(gazetteer.land_area_sq_mi) filter (where recodes.old_fips is null), sum(gazetteer.land_area_sq_mi)
        ) as land_area_sq_mi
    from {{ ref('stg_gazetteer') }} as gazetteer
    left join {{ ref('county_recodes') }} as recodes on gazetteer.county_fips = recodes.old_fips
    group by all
),

shared_out as (
    select
        new_fips as county_fips,
        max(last_year) as shared_out_until
    from {{ ref('county_splits') }}
    group by all
)

select
    latest.county_fips,
    coalesce(names.county_name, 'County ' || latest.county_fips) as county_name,
    latest.state_fips,
    coalesce(state_names.state_name, 'State ' || latest.state_fips) as state_name,
    land_areas.land_area_sq_mi,
    shared_out.shared_out_until
from latest
left join names on latest.county_fips = names.county_fips
left join state_names on latest.state_fips = state_names.state_fips
left join land_areas on latest.county_fips = land_areas.county_fips
left join shared_out on latest.county_fips = shared_out.county_fips

with ranked_names as (
    select
        1 as preference,
        county_fips,
        county_name,
        state_name
    from {{ ref('stg_place_names') }}
    union all by name
    select
        2 as preference,
        *
    from {{ ref('known_county_names') }}
    union all by name
    select
        3 as preference,
        county_fips,
        county_name
    from {{ ref('stg_gazetteer') }}
    union all by name
    select
        4 as preference,
        * exclude (problem)
    from {{ ref('stg_packaged_names') }}
)

-- arg_min passes over nulls, so each name comes from the best source that has it.
select
    county_fips,
    left(county_fips, 2) as state_fips,
    arg_min(county_name, preference) as county_name,
    arg_min(arg_min(state_name, preference), min(preference)) over state as state_name,
    max(max(state_postal)) over state as state_postal
from ranked_names
group by county_fips
window state as (partition by left(county_fips, 2))

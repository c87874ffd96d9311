with by_age as (
    {{ households_by_age(ref('own_county_ages'), ref('launch_headship'), ref) }}
),

counties as materialized (
    select
        method,
        scenario,
        year,
        county_fips,
        sum(in_households) as in_households,
        sum(households) as households
    from by_age
    group by all
)

{{ with_inherited('counties', ref) }}

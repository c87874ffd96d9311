with against_state as (
    select
        *,
        coalesce(sum(later) over state_cell / nullif(sum(survivors) over state_cell, 0), 0) as state_ratio,
        survivors * state_ratio as expected,
        -- About half of what sets the state's latest migration apart from its usual has lasted.
        coalesce(
            sum(latest_later) over state_age / nullif(sum(latest_survivors) over state_age, 0)
            * sum(survivors) over state_age / nullif(sum(later) over state_age, 0),
            1
        ) ** 0.5 as latest_effect
    from {{ ref('ensemble_survivors') }}
    window
        state_cell as (partition by launch_year, state_cell_id),
        state_age as (partition by launch_year, state_fips, sex, age_start)
),

-- How the county differs from its state at this age, as a college town or a retirement coast does.
with_age_effect as (
    select
        *,
        coalesce(sum(later) over county / nullif(sum(expected) over county, 0), 1) as county_effect,
        {{ shrink('sum(later) over county_age', 'sum(expected) over county_age', 'county_effect') }} as age_effect
    from against_state
    window
        county as (partition by launch_year, county_id),
        county_age as (partition by launch_year, county_id, age_start)
),

-- And how this race differs from the rest of the county.
with_race_effect as (
    select
        *,
        {{ shrink('sum(later) over county_race', 'sum(expected * age_effect) over county_race', 1) }} as race_effect
    from with_age_effect
    window county_race as (partition by launch_year, county_race_id)
)

select
    launch_year,
    cell_id,
    survivors,
    death_multiple,
    {{ shrink('later', 'survivors', 'state_ratio * age_effect * race_effect') }} * latest_effect as ratio
from with_race_effect

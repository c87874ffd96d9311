with cohorts as (
    select
        cohorts.launch_year,
        cohorts.earlier,
        cohorts.later,
        cells.* exclude (next_cell_id)
    from {{ ref('ens_cohorts') }} as cohorts
    inner join {{ ref('cells') }} as cells on cohorts.cell_id = cells.cell_id
),

against_state as (
    select
        launch_year,
        cell_id,
        state_fips,
        county_id,
        county_race_id,
        sex,
        age_start,
        earlier,
        later,
        coalesce(sum(later) over state_cell / nullif(sum(earlier) over state_cell, 0), 0) as state_ratio,
        earlier * state_ratio as expected
    from cohorts
    window state_cell as (partition by launch_year, state_cell_id)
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
    effects.cell_id,
    effects.earlier,
    {{ shrink('later', 'earlier', 'state_ratio * age_effect * race_effect') }} * states.latest_effect as ratio
from with_race_effect as effects
inner join {{ ref('ens_state_ratios') }} as states using (launch_year, state_fips, sex, age_start)

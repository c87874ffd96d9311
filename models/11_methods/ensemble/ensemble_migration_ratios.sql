-- The net migration that the ensemble expects of each cohort in five years, as a ratio: the people who were counted at
-- the end of five years, divided by the `survivors` who would have been left if nobody had moved.
-- A `ratio` of 1.05 means a net gain of five migrants for every 100 survivors.
-- One row for each launch and cell, by age at the end of the five years. Ages 0-4 have no row.
--
-- A small cell's own ratio is mostly chance, so it is pulled toward what its state, county and race suggest.
-- The macro shrink(a, b, prior) does that: it pulls a / b toward the prior, and pulls harder the smaller b is.
-- In the input, people_at_end and survivors are averages over the past, and `latest_` marks the latest five years.
-- `survivors` and the county's `death_multiple` are passed on to ensemble_rates.

{# About half of what sets a state's latest migration apart from its usual migration has lasted. #}
{% set lasting_share = 0.5 %}

with with_state_ratios as (
    select
        *,
        -- The state's ratio for this race, sex and age, and the people whom the cell would have had at that ratio.
        coalesce(sum(people_at_end) over state_cell / nullif(sum(survivors) over state_cell, 0), 0) as state_ratio,
        survivors * state_ratio as expected,
        -- The state's latest ratio for this sex and age, divided by its average ratio.
        coalesce(
            sum(latest_people_at_end) over state_age / nullif(sum(latest_survivors) over state_age, 0)
            * sum(survivors) over state_age / nullif(sum(people_at_end) over state_age, 0),
            1
        ) as latest_over_usual
    from {{ ref('ensemble_survivors') }}
    window
        state_cell as (partition by launch_year, state_cell_id),
        state_age as (partition by launch_year, state_fips, sex, age_start)
),

-- How the county differs from its state at this age, as a college town or a retirement coast does.
-- The prior is how the county differs at all ages together.
with_age_effect as (
    select
        *,
        coalesce(sum(people_at_end) over county / nullif(sum(expected) over county, 0), 1) as county_effect,
        {{ shrink('sum(people_at_end) over county_age', 'sum(expected) over county_age', 'county_effect') }}
            as age_effect
    from with_state_ratios
    window
        county as (partition by launch_year, county_id),
        county_age as (partition by launch_year, county_id, age_start)
),

-- How this race differs from the rest of the county, once the age effects are allowed for.
with_race_effect as (
    select
        *,
        {{ shrink('sum(people_at_end) over county_race', 'sum(expected * age_effect) over county_race', 1) }}
            as race_effect
    from with_age_effect
    window county_race as (partition by launch_year, county_race_id)
)

select
    launch_year,
    cell_id,
    survivors,
    death_multiple,
    {{ shrink('people_at_end', 'survivors', 'state_ratio * age_effect * race_effect') }}
    * latest_over_usual ** {{ lasting_share }} as ratio
from with_race_effect

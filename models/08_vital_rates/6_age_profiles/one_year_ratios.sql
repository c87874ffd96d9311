-- How each county's cohorts have changed from one single age to the next, through deaths and migration together:
--
--     ratio = a cohort's people at an age / its people a year earlier
--
-- The recent years are pooled. A small county's ratios are mostly chance, so each is drawn toward its state's:
--
--     county's ratio = state's ratio × (people + weight) / (people expected at the state's ratio + weight)
--
-- One row for each county and age from 1 to 84, in the counties that have single ages in two successive years.

-- At these ages a college or a base makes a county unlike its state, and one age unlike the next. So each age stands
-- alone, and the state has little weight. At any other age, three adjacent ages are pooled. The weights are in people.
{% set first_college_age = 16 %}
{% set last_college_age = 25 %}
{% set weight_at_college_ages = 20 %}
{% set weight_at_other_ages = 200 %}

-- A cohort is followed under one county code of its files, so that a change of borders is not taken for migration.
with single_ages as (
    select
        county_fips,
        source_fips,
        year,
        age,
        sum(population) as people
    from {{ ref('recent_single_ages') }}
    group by all
),

observed_years as (
    select distinct
        county_fips,
        source_fips,
        year
    from single_ages
),

-- The years that follow an observed year.
second_years as (
    select later.* from observed_years as later
    semi join observed_years as earlier
        on
            later.county_fips = earlier.county_fips
            and later.source_fips = earlier.source_fips
            and later.year = earlier.year + 1
),

-- Each count serves twice: as its cohort's end in its own year, and as its cohort's start for the next year.
starts_and_ends as (
    select
        county_fips,
        source_fips,
        year,
        age,
        0 as people_before,
        people
    from single_ages

    union all

    select
        county_fips,
        source_fips,
        year + 1 as year,
        age + 1 as age,
        people as people_before,
        0 as people
    from single_ages
),

pooled_years as (
    select
        county_fips,
        age,
        sum(people_before) as people_before,
        sum(people) as people
    from starts_and_ends
    semi join second_years using (county_fips, source_fips, year)
    group by all
),

followed_counties as (
    select distinct county_fips from second_years
),

survival as (
    {{ survival_by_age(ref('launch_death_rates')) }}
),

-- Has every age, even one that a small county never had. The state's ratio is drawn toward survival in the same way,
-- which matters only where the files have a few small counties of the state.
with_state_ratios as (
    select
        county_fips,
        age,
        age between {{ first_college_age }} and {{ last_college_age }} as is_college_age,
        coalesce(pooled_years.people, 0) as observed,
        coalesce(pooled_years.people_before, 0) as observed_before,
        (sum(observed) over one_state + {{ weight_at_other_ages }} * survival.survival_ratio)
        / (sum(observed_before) over one_state + {{ weight_at_other_ages }}) as state_ratio
    from followed_counties
    cross join survival
    left join pooled_years using (county_fips, age)
    where age > 0
    window one_state as (partition by left(county_fips, 2), age)
)

select
    county_fips,
    age,
    state_ratio * case
        when is_college_age
            then
                (observed + {{ weight_at_college_ages }})
                / (state_ratio * observed_before + {{ weight_at_college_ages }})
        else
            (sum(observed) over adjacent_ages + {{ weight_at_other_ages }})
            / (sum(state_ratio * observed_before) over adjacent_ages + {{ weight_at_other_ages }})
    end as ratio
from with_state_ratios
window adjacent_ages as (
    partition by county_fips, is_college_age order by age range between 1 preceding and 1 following
)

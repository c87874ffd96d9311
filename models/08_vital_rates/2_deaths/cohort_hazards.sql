-- Restates the death schedule as the hazard that each cohort faces in a five-year step, for models that step cohorts.
-- One row for each launch year, sex, and the year and age group in which a cohort ENDS its step.
--
--   hazard            The hazard of those who enter the age group during the step. At age 0, they are the newborn.
--   hazard_of_oldest  At 85 and over, the hazard of those who were in that group already. It is 0 at other ages.
--   local_weight      How much of a county's difference from the schedule is left. A county's hazard is the one here
--                     * death_multiple ** local_weight, where death_multiple is from vital_scales.

-- Children born during a step are at risk for half of its five years, on average.
{% set years_newborn_at_risk = 2.5 %}

-- A step's rate is the mean of the schedule's at its two ends. The schedule has every year, so 5 rows are 5 years.
-- Its first five years end no step, and are dropped. `death_rate` is still deaths a year for each person.
with step_rates as (
    select
        launch_year,
        year,
        sex,
        age_start,
        (rate + lag(rate, 5) over by_year) / 2 as death_rate,
        (local_weight + lag(local_weight, 5) over by_year) / 2 as mean_local_weight
    from {{ ref('death_schedule') }}
    where sex != 'All'
    window by_year as (partition by launch_year, sex, age_start order by year)
    qualify death_rate is not null
),

-- The macro adds the `hazard` of the cohort that STARTS the step in each age group.
-- At most ages that is 5 years * the mean of the yearly death rates of that group and the next.
-- The macro has a rule of its own for 85 and over, which has no next group.
by_starting_age as (
    {{ with_hazards('step_rates', 'launch_year, year, sex') }}
)

select
    launch_year,
    year,
    sex,
    age_start,
    mean_local_weight as local_weight,
    -- Those who enter a group started in the one below it. The youngest group has none below it.
    coalesce(
        lag(by_starting_age.hazard) over (partition by launch_year, year, sex order by age_start),
        {{ years_newborn_at_risk }} * death_rate
    ) as hazard,
    if(age_start = 85, by_starting_age.hazard, 0) as hazard_of_oldest
from by_starting_age

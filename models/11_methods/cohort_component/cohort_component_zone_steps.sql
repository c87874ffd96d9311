-- The cohort-component method's main projection by commuting zone, with the people in group quarters added back.
-- A *run* is one choice of low, average or high fertility, mortality and migration.
-- One row for each run, five-year step, zone and race. `zone_race_id` is one number for a zone and race.
--
-- `population` is a pyramid. Births, deaths, net_migration and residual are totals for the five years that end in
-- `year`, and are null in the launch year. `residual` is the number of people whom calibration to the nation added.

-- The input has the average run by county, and the other runs already summed by zone. Each sums to zones the same way.
with household_population as (
    select
        steps.run_id,
        steps.year,
        zones.zone_race_id,
        zones.commuting_zone,
        sum(steps.births) as births,
        sum(steps.deaths) as deaths,
        sum(steps.net_migration) as net_migration,
        sum(steps.residual) as residual,
        {{ sum_pyramids('steps.population') }} as in_households
    from {{ ref('cohort_component_steps') }} as steps
    semi join {{ ref('cohort_component_runs') }} as runs on steps.run_id = runs.run_id and runs.is_main
    inner join {{ ref('cohort_component_county_races') }} as zones using (county_race_id)
    group by all
),

-- Group quarters stay as they were in the main launch year.
group_quarters as (
    select
        zones.zone_race_id,
        {{ sum_pyramids('launch.in_group_quarters') }} as in_group_quarters
    from {{ ref('launch_pyramids') }} as launch
    semi join {{ ref('timeline') }} using (launch_year)
    inner join {{ ref('cohort_component_county_races') }} as zones using (county_race_id)
    group by all
)

select
    run_id,
    year,
    zone_race_id,
    commuting_zone,
    births,
    deaths,
    net_migration,
    residual,
    {{ pyramid('in_households[age_sex] + in_group_quarters[age_sex]') }} as population
from household_population
inner join group_quarters using (zone_race_id)

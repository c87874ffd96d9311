-- Everything that one five-year step of the cohort-component method needs, under average fertility, mortality and
-- migration. A county's past rates are carried forward along the trends of the Census Bureau's national projection.
-- One row for each launch, step, county and race. `year` is the end of the step.
--
-- Two pyramids are by age at the start of the step:
--   hazards             Each cohort's risk of death in the five years.
--   births_per_step     The births in five years for each person. They are zero for men.
-- Two pyramids are numbers of net migrants, by age at the end of the step:
--   domestic_migration  Moves between counties, which sum to zero. A run's migration_multiple changes only these.
--   immigration         The county's share of the nation's net migration.
-- `newborn_hazards` and `shares_of_births` are lists of two: girls, then boys. The first is the risk of death of those
-- born during the step, and the second is each sex's share of the births.

-- Each cell's rates, from the decade before the launch. `net_migration` is people in five years.
-- A *national group* (national_group_id) is one race, sex and age group in all counties. national_race_id is its race.
with past_cell_rates as materialized (
    select
        launch_year,
        cell_id,
        county_race_id,
        cells.national_race_id,
        cells.national_group_id,
        cells.sex,
        age_start,
        mortality.hazard,
        mortality.newborn_hazard,
        -- The national birth rate, adjusted to the births of the race and of the county. Each adjustment is a ratio of
        -- observed to predicted births. An age at which women have no children has no rate, and gets 0.
        if(cells.sex = 'Female', coalesce(fertility.births_per_step, 0), 0)
        * adjustments.race_adjustment * adjustments.county_adjustment as births_per_step,
        -- The net migration of all counties together came from outside. Each cell is taken to have had a part of it in
        -- proportion to its people, and the rest of the cell's net migration is domestic.
        -- `share_of_group` is the cell's share of its national group at the launch, or 0 if the group is empty.
        sum(migration.net_migration) over national_group as past_immigration,
        coalesce(base_years.at_launch / nullif(sum(base_years.at_launch) over national_group, 0), 0) as share_of_group,
        migration.net_migration - past_immigration * share_of_group as domestic_migration
    from {{ ref('cohort_component_base_years') }} as base_years
    inner join {{ ref('cohort_component_cells') }} as cells using (cell_id)
    inner join {{ ref('hazards_by_state_and_race') }} as mortality using (launch_year, state_cell_id)
    inner join {{ ref('cohort_component_birth_adjustments') }} as adjustments using (launch_year, county_race_id)
    inner join {{ ref('cohort_component_net_migration') }} as migration using (launch_year, cell_id)
    left join {{ ref('births_per_step_by_race') }} as fertility using (launch_year, race, age_start)
    window national_group as (partition by launch_year, cells.national_group_id)
),

county_pyramids as (
    select
        launch_year,
        county_race_id,
        national_race_id,
        {{ as_pyramid('hazard') }} as past_hazards,
        {{ as_pyramid('births_per_step') }} as past_births_per_step,
        {{ as_pyramid('share_of_group') }} as shares_of_group,
        {{ as_pyramid('domestic_migration') }} as domestic_migration,
        list(newborn_hazard order by sex) filter (where age_start = 0) as past_newborn_hazards
    from past_cell_rates
    group by all
),

national_groups as (
    select
        launch_year,
        national_race_id,
        national_group_id,
        any_value(past_immigration) as past_immigration
    from past_cell_rates
    group by all
),

step_years as (
    select
        launch_year,
        unnest(generate_series(launch_year + 5, last_year, 5))::int as year
    from {{ ref('cohort_component_launches') }}
),

-- A trend is a step's rate as a multiple of the past rate.
-- Without a national projection, the rates and the number of immigrants stay as they were.
national_pyramids as (
    select
        launch_year,
        year,
        national_race_id,
        {{ as_pyramid('coalesce(trends.mortality_trend, 1)', 'national_group_id') }} as mortality_trends,
        {{ as_pyramid('coalesce(trends.fertility_trend, 1)', 'national_group_id') }} as fertility_trends,
        {{ as_pyramid('coalesce(immigration.net_migration, past_immigration)', 'national_group_id') }}
            as national_immigration
    from national_groups
    inner join step_years using (launch_year)
    left join {{ ref('cohort_component_national_trends') }} as trends using (launch_year, year, national_group_id)
    left join {{ ref('cohort_component_immigration') }} as immigration using (launch_year, year, national_group_id)
    group by all
)

select
    launch_year,
    national_pyramids.year,
    races.county_id,
    county_race_id,
    national_race_id,
    {{ pyramid('past_hazards[age_sex] * mortality_trends[age_sex]') }} as hazards,
    {{ pyramid('past_births_per_step[age_sex] * fertility_trends[age_sex]') }} as births_per_step,
    -- Elements 1 and 19 of a pyramid are the girls and the boys aged 0-4.
    [past_newborn_hazards[1] * mortality_trends[1], past_newborn_hazards[2] * mortality_trends[19]] as newborn_hazards,
    races.shares_of_births,
    county_pyramids.domestic_migration,
    {{ pyramid('national_immigration[age_sex] * shares_of_group[age_sex]') }} as immigration
from county_pyramids
inner join {{ ref('county_races') }} as races using (county_race_id)
inner join national_pyramids using (launch_year, national_race_id)

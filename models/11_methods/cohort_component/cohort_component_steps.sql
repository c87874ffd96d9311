-- The cohort-component projection itself. It steps the household population five years at a time, by deaths, births and
-- net migration, and then calibrates the result to a national projection.
-- A *run* is one launch under one choice of low, average or high fertility, mortality and migration.
-- One row for each run, year, county and race. To save room, only the average run is kept by county. The other runs are
-- summed by commuting zone, and stored under the county_race_id that stands for the zone.
--
-- `population` is a pyramid. Births, deaths, net_migration and residual are totals for the five years that end in
-- `year`, and are null in the launch year. `residual` is the number of people whom calibration added.
-- So population = that of five years before + births - deaths + net_migration + residual, summed over the pyramid.

with recursive starting_pyramids as (
    select
        launch_year,
        cells.county_race_id,
        {{ as_pyramid('base_years.at_launch') }} as population
    from {{ ref('cohort_component_base_years') }} as base_years
    inner join {{ ref('cohort_component_cells') }} as cells using (cell_id)
    group by all
),

projected as (
    -- Every run starts from the household population of its launch year.
    select
        runs.run_id,
        launch_year as year,
        starting_pyramids.county_race_id,
        null::double as births,
        null::double as deaths,
        null::double as net_migration,
        null::double as residual,
        starting_pyramids.population
    from starting_pyramids
    inner join {{ ref('cohort_component_runs') }} as runs using (launch_year)

    union all

    -- One step. Here, `projected` holds only the rows of the step before. A run ends when its rates do.
    (
        -- People die, give birth and grow five years older. Survivors are people * exp(-hazard), and births are
        -- women * births_per_step, each at the run's multiple of the rate. The surviving newborns fill ages 0-4.
        with survived as (
            {{ cohort_component_survive_and_give_birth(
                previous_step='projected', runs=ref('cohort_component_runs'), rates=ref('cohort_component_rates')
            ) }}
        ),

        -- Net migrants are added, as numbers of people. No cell loses more than it has, and a county's net loss is
        -- capped at 8%, 10% or 12.5% of its people, under low, average or high migration.
        migrated as materialized (
            {{ cohort_component_migrate(survived='survived') }}
        ),

        -- The counties are scaled by race, sex and age, so that the average run meets the national targets. Other runs
        -- take the same factors, so fertility and mortality still change the nation's total. They are also scaled so
        -- that their choice of migration does not. A launch with no targets gets only that second scaling.
        calibrated as (
            {{ cohort_component_calibrate(
                migrated='migrated',
                runs=ref('cohort_component_runs'),
                targets=ref('cohort_component_national_targets')
            ) }}
        )

        select
            run_id,
            year,
            county_race_id,
            births,
            deaths,
            net_migration,
            residual,
            population
        from calibrated
    )
)

-- `is_average` marks the run in which all three choices are average. zone_race_id is the zone's id for the race.
select
    run_id,
    projected.year,
    if(runs.is_average, county_race_id, zones.zone_race_id) as county_race_id,
    sum(projected.births) as births,
    sum(projected.deaths) as deaths,
    sum(projected.net_migration) as net_migration,
    sum(projected.residual) as residual,
    {{ sum_pyramids('projected.population') }} as population
from projected
inner join {{ ref('cohort_component_runs') }} as runs using (run_id)
inner join {{ ref('cohort_component_county_races') }} as zones using (county_race_id)
group by all

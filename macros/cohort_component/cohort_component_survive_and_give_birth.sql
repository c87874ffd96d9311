{# The first part of a five-year step of the cohort-component method: deaths, births and aging, with no migration yet.
   A *run* is one launch under one choice of low, average or high fertility, mortality and migration.

   `previous_step`  A relation with run_id, year, county_race_id, and the household `population` as a pyramid.
   `runs`           A relation like cohort_component_runs, with each run's launch_year and its multiples of the rates.
   `rates`          A relation like cohort_component_rates, with one row for each launch_year, county_race_id and year
                    in which a step ends. A run stops when `rates` has no row for its next step.

   Returns one row for each run, county and race. `year` is the end of the step, `start_population` is the total at its
   start, and `births` is the total born during it. `survivors` is the pyramid of those alive at the end, by their age
   then, including the newborn. The last four columns are passed on for cohort_component_migrate. #}
{% macro cohort_component_survive_and_give_birth(previous_step, runs, rates) -%}
    with step_starts as (
        select
            run_id,
            year + 5 as year,
            county_race_id,
            population
        from {{ previous_step }}
    ),

    -- births_per_step and hazards are pyramids, by age at the start of the step. births_per_step is the births in five
    -- years for each person, and is zero for men. The run's fertility_multiple and mortality_multiple scale them.
    births_and_deaths as (
        select
            runs.*,
            rates.* exclude (launch_year),
            list_sum(population) as start_population,
            {{ sum_of_products('population', 'births_per_step') }} * fertility_multiple as births,
            {{ pyramid('population[age_sex] * exp(-hazards[age_sex] * mortality_multiple)') }} as surviving_cohorts
        from step_starts
        inner join {{ runs }} as runs using (run_id)
        inner join {{ rates }} as rates using (launch_year, year, county_race_id)
    ),

    -- The newborn who live to the end of the step. Each list here has two elements: girls, then boys.
    -- shares_of_births is each sex's share of the births, and newborn_hazards its risk of death from birth to then.
    with_surviving_children as (
        select
            *,
            [
                births * shares_of_births[sex] * exp(-newborn_hazards[sex] * mortality_multiple) for sex in [1, 2]
            ] as surviving_children
        from births_and_deaths
    )

    select
        run_id,
        year,
        county_id,
        county_race_id,
        national_race_id,
        start_population,
        births,
        -- Each cohort moves up one age group, and the children fill ages 0-4.
        {{ moved_up('surviving_cohorts', 'surviving_children') }} as survivors,
        domestic_migration,
        immigration,
        migration_multiple,
        out_migration_cap
    from with_surviving_children
{%- endmacro %}

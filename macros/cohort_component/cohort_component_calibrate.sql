{# The last part of a five-year step of the cohort-component method: scaling the counties, so that they sum to the
   Census Bureau's national projection in each *national group* (national_group_id), which is one race, sex and age group.
   A *run* is one launch under one choice of low, average or high fertility, mortality and migration.

   `migrated`  A result of cohort_component_migrate, with one row for each run, county and race. It has the step's
               births, deaths and net_migration, and the household `population` as a pyramid. It is read twice.
   `runs`      A relation like cohort_component_runs. is_average marks the run in which all three choices are average.
   `targets`   A relation like cohort_component_national_targets, with the `population` of each launch_year, year and
               national_group_id, and the part of it that is in_group_quarters. A launch may have no targets.

   national_race_id numbers the races of the national projection. Each has a block of 36 national_group_ids.

   Returns one row for each run, county and race, with the scaled `population`. `residual` is the number of people
   whom the scaling added. Births, deaths and net migration are unchanged. #}
{% macro cohort_component_calibrate(migrated, runs, targets) -%}
    -- The counties summed, with one row for each run and national group.
    with national_sums as (
        select
            run_id,
            year,
            national_race_id,
            {{ unnest_ids('national_race_id') }} as national_group_id,
            unnest({{ sum_pyramids('population') }}) as population
        from {{ migrated }}
        group by run_id, year, national_race_id
    ),

    -- Each sum beside its target, and beside the same group's sum in two other runs of the launch.
    national_comparisons as (
        select
            run_id,
            national_race_id,
            national_group_id,
            national_sums.population as in_this_run,
            max(national_sums.population) filter (where runs.is_average) over one_group as in_average_run,
            max(national_sums.population) filter (where runs.migration = 'average') over same_fertility_and_mortality
                as with_average_migration,
            -- The target includes group quarters, so they are taken out, down to zero. It is null with no target.
            if(targets.population < targets.in_group_quarters, 0, targets.population - targets.in_group_quarters)
                as target_in_households
        from national_sums
        inner join {{ runs }} as runs using (run_id)
        left join {{ targets }} as targets using (launch_year, year, national_group_id)
        window
            one_group as (partition by launch_year, national_group_id),
            same_fertility_and_mortality as (partition by launch_year, national_group_id, runs.fertility, runs.mortality)
    ),

    -- The first ratio takes the average run to its target. Every run shares that ratio, so fertility and mortality
    -- still change the nation's total. The second ratio keeps domestic migration from changing that total.
    -- A ratio is 1, which changes nothing, if there is no target or nobody to scale.
    group_factors as (
        select
            run_id,
            national_race_id,
            national_group_id,
            coalesce(target_in_households / nullif(in_average_run, 0), 1)
            * coalesce(with_average_migration / nullif(in_this_run, 0), 1) as factor
        from national_comparisons
    ),

    factor_pyramids as (
        select
            run_id,
            national_race_id,
            {{ as_pyramid('factor', 'national_group_id') }} as factors
        from group_factors
        group by all
    ),

    scaled_counties as (
        select
            *,
            {{ pyramid('population[age_sex] * factors[age_sex]') }} as scaled_population
        from {{ migrated }}
        inner join factor_pyramids using (run_id, national_race_id)
    )

    select
        run_id,
        year,
        county_race_id,
        births,
        deaths,
        net_migration,
        list_sum(scaled_counties.scaled_population) - list_sum(scaled_counties.population) as residual,
        scaled_population as population
    from scaled_counties
{%- endmacro %}

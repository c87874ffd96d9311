{# Scales `uncalibrated` to the national targets. Gives `calibrated`, with what that added as the `residual`. #}
{% macro cohort_component_calibrate() -%}
    national as (
        select run_id, year, national_race_id, {{ unnest_ids('national_race_id') }} as group_id,
            unnest({{ sum_pyramids('population') }}) as population
        from uncalibrated
        group by run_id, year, national_race_id
    ),

    -- One ratio takes the average scenario to its target. The other fertility and mortality scenarios share
    -- that ratio, and each migration scenario is held to the total of average migration.
    factors as (
        select
            run_id,
            national_race_id,
            group_id,
            max(national.population) filter (where runs.is_average) over (partition by launch_year, group_id)
                as average_total,
            max(national.population) filter (where runs.migration = 'average') over (
                partition by launch_year, group_id, runs.fertility, runs.mortality
            ) as with_average_migration,
            coalesce(
                if(
                    targets.population < targets.in_group_quarters,
                    0,
                    targets.population - targets.in_group_quarters
                )
                / nullif(average_total, 0),
                1
            ) * coalesce(with_average_migration / nullif(national.population, 0), 1) as factor
        from national
        inner join runs using (run_id)
        left join {{ ref('cohort_component_national_targets') }} as targets using (launch_year, year, group_id)
    ),

    calibrated as (
        select
            *,
            {{ pyramid('population[age_sex] * factors[age_sex]') }} as calibrated,
            list_sum(calibrated) - list_sum(population) as residual
        from uncalibrated
        inner join (
            select run_id, national_race_id, {{ as_pyramid('factor', 'group_id') }} as factors from factors group by all
        ) using (run_id, national_race_id)
    )
{%- endmacro %}

{# Adds net migration, within each cell's people and each county's cap. Gives `uncalibrated`. #}
{% macro cohort_component_migrate() -%}
    -- No more can leave a cell than are in it.
    flows as materialized (
        select
            run_id, year, county_id, county_race_id, national_race_id, start, births, alive, out_migration_cap,
            {{ pyramid('greatest(internal_migration[age_sex] * migration_multiple + immigration[age_sex], -alive[age_sex])') }}
                as migrants,
            list_sum([greatest(people, 0) for people in migrants]) as gain,
            gain - list_sum(migrants) as loss
        from cohorts
    ),

    -- Where a county's net loss would pass its cap, each outflow is cut alike.
    caps as (
        select run_id, county_id, least(sum(gain + out_migration_cap * start) / nullif(sum(loss), 0), 1) as share_leaving
        from flows
        group by all
    ),

    uncalibrated as materialized (
        select
            run_id, year, county_race_id, national_race_id, births,
            start + births - list_sum(alive) as deaths,
            gain - share_leaving * loss as net_migration,
            {{ pyramid('alive[age_sex] + if(share_leaving < 1 and migrants[age_sex] < 0, share_leaving, 1) * migrants[age_sex]') }}
                as population
        from flows
        inner join caps using (run_id, county_id)
    )
{%- endmacro %}

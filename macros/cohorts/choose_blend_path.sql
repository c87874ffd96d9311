{# Hauer's blend: each county and race takes ratios if its difference path ends below its launch total,
   and differences otherwise. `households` is the result of step_cohorts, whose paths are `ccd` and `ccr`
   followed by `suffix`. #}
{% macro choose_blend_path(households, suffix='') -%}
    with totals as (
        select
            launch_year,
            county_race_id,
            year,
            sum(list_sum(population)) filter (where path = 'ccd{{ suffix }}') as by_differences,
            sum(list_sum(population)) filter (where path = 'ccr{{ suffix }}') as by_ratios
        from {{ households }}
        where path in ('ccd{{ suffix }}', 'ccr{{ suffix }}')
        group by all
    )

    select
        launch_year,
        county_race_id,
        arg_max(by_differences, year) < arg_min(by_differences, year) as is_declining,
        -- Ratios from small cells can compound without limit even where differences decline.
        max(by_ratios) > 1.1 * max(by_differences) as is_runaway,
        if(is_declining and not is_runaway, 'ccr', 'ccd') as path
    from totals
    group by launch_year, county_race_id
{%- endmacro %}

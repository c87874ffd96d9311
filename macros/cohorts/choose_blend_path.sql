{# Chooses how Hauer's blend projects each county and race: by cohort-change differences (`ccd`) or ratios (`ccr`).
   Differences can drive a shrinking population to zero, and ratios make a growing one compound. So the blend takes
   ratios where the projection by differences ends below its launch population, and differences otherwise.

   `households` is a result of step_cohorts. It has launch_year, path, year, county_race_id, and the household
   `population` as a pyramid. The two paths that are compared are named `ccd` and `ccr`, followed by any `suffix`.

   Returns one row for each launch year, county and race:
     is_declining  The projection by differences ends below its launch population.
     is_runaway    The projection by ratios rises far above the one by differences, and so is not used.
     path          The choice, `ccd` or `ccr`, without the suffix. #}
{% macro choose_blend_path(households, suffix='') -%}
    {#- Ratios from small cells can compound without limit, even where differences decline. Ratios have run away if
        their peak is more than this multiple of the peak by differences. Both peaks include the launch year.
        The multiple is a judgment. -#}
    {%- set runaway_multiple = 1.1 -%}

    with yearly_totals as (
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
        -- The total in the last year is below the total in the first year.
        arg_max(by_differences, year) < arg_min(by_differences, year) as is_declining,
        max(by_ratios) > {{ runaway_multiple }} * max(by_differences) as is_runaway,
        if(is_declining and not is_runaway, 'ccr', 'ccd') as path
    from yearly_totals
    group by launch_year, county_race_id
{%- endmacro %}

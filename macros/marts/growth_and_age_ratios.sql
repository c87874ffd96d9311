{# The summaries of a place's growth and ages. The marts of totals and the stored macro totals_in share them, so that
   published years and the years between follow one rule.

   - `totals` is the alias of a relation in the caller's select. It has year, population, lower_80, upper_80,
     is_extrapolated, aged_under_20 and aged_65_plus.
   - `launch_population` and `launch_year` are SQL for the place's population at the launch, and for that year.

   Returns seven columns for that select. The dependency ratios are for every 100 people aged 20 to 64. A figure is null
   where its divisor is zero, and chance_of_growth is null in the launch year and without an interval.
   Views and stored macros keep this SQL, so it must run on DuckDB 1.1. #}
{% macro growth_and_age_ratios(totals, launch_population, launch_year) -%}
    {%- set population = totals ~ '.population' -%}
    {%- set young = totals ~ '.aged_under_20' -%}
    {%- set old = totals ~ '.aged_65_plus' -%}
    {#- Without rounding, a place with nobody aged 20 to 64 could have a rounding error's worth, and huge ratios. #}
    {%- set decimals_kept = 9 -%}
    {%- set working_age -%}
        nullif(round({{ population }} - {{ young }} - {{ old }}, {{ decimals_kept }}), 0)
    {%- endset -%}
    100 * ({{ population }} / nullif({{ launch_population }}, 0) - 1) as growth_since_launch_pct,
    -- The chance of more people than at the launch is 0.5 if the projection equals the launch's population, 0.9 if the
    -- lower bound does, and 0.1 if the upper bound does.
    case
        when {{ totals }}.year > {{ launch_year }} then {{ chance_of_growth(totals, population, launch_population) }}
    end as chance_of_growth,
    {{ young }} / nullif({{ population }}, 0) as share_under_20,
    {{ old }} / nullif({{ population }}, 0) as share_65_plus,
    100 * {{ young }} / {{ working_age }} as youth_dependency_ratio,
    100 * {{ old }} / {{ working_age }} as old_age_dependency_ratio,
    100 * ({{ young }} + {{ old }}) / {{ working_age }} as total_dependency_ratio
{%- endmacro %}

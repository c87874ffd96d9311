{# Intervals take their scale from the launches of the last 15 years, so a longer test changes none that is shorter. #}
{% macro recent_years() -%}
    15
{%- endmacro %}


{# The years after a launch at which errors are measured, as a list in SQL. Models/settings judges the var. #}
{% macro tested_horizons() -%}
    {%- set longest = [recent_years() | int, [var('backtest_horizon') | int, 100] | min] | max -%}
    {{ range(5, longest + 1, 5) | list }}
{%- endmacro %}

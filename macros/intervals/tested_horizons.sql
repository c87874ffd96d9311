{# The horizons at which past errors are measured, and how intervals widen beyond those horizons. #}


{# Intervals take their scale from the launches of this many years before their own. Older launches say only how
   errors grow at longer horizons, so asking for a longer backtest changes no interval at a shorter horizon. #}
{% macro recent_years() -%}
    15
{%- endmacro %}


{# The years after a launch at which errors are measured, as a list in SQL: [5, 10, 15] by default.
   The var `backtest_horizon` lengthens the list. A bad value is only clamped here, so that the SQL still compiles and
   the check of the settings can report the value. #}
{% macro tested_horizons() -%}
    {%- set longest_allowed = 100 -%}
    {%- set asked_for = [var('backtest_horizon') | int, longest_allowed] | min -%}
    {%- set longest = [asked_for, recent_years() | int] | max -%}
    {{ range(5, longest + 1, 5) | list }}
{%- endmacro %}


{# Past the longest tested horizon, a width grows as the horizon to this power. County errors have grown at about that
   pace, which lies between a random walk (0.5) and a wrong trend (1). #}
{% macro widening_power() -%}
    0.75
{%- endmacro %}

{# The years after a launch at which backtests are scored and intervals are learned, as a list in SQL. #}
{% macro tested_horizons() -%}
    [5, 10, 15]
{%- endmacro %}

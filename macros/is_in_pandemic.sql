{# Whether a span of years touches those whose deaths say little of the future. #}
{% macro is_in_pandemic(first_year, last_year) -%}
    ({{ first_year }} <= 2022 and {{ last_year }} >= 2020)
{%- endmacro %}

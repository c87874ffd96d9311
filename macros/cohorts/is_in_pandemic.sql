{# Whether a span of years touches those whose deaths say little of the future. #}
{% macro is_in_pandemic(first_year, last_year) -%}
    ({{ first_year }} <= 2022 and {{ last_year }} >= 2020)
{%- endmacro %}


{# Death rates were about a sixth higher in each of them. #}
{% macro pandemic_excess() -%}
    (1 / 6)
{%- endmacro %}

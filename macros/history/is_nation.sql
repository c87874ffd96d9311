{# An aggregate: whether these states are all fifty and the District of Columbia. #}
{% macro is_nation(state_fips) -%}
    (count(distinct {{ state_fips }}) > 50)
{%- endmacro %}

{# Whether a group of rows covers the nation: all fifty states and the District of Columbia.
   `state_fips` is the column that holds each row's state. Returns a boolean aggregate, for use as count() is used.
   It only counts the states, and does not check which they are. #}
{% macro is_nation(state_fips) -%}
    {%- set states_without_dc = 50 -%}
    (count(distinct {{ state_fips }}) > {{ states_without_dc }})
{%- endmacro %}

{# How much of a gap in a county's total falls on an age. Net migration is mostly of the young: the moves of the old
   nearly cancel. #}
{% macro mobility(age_start) -%}
    least(1 - ({{ age_start }} - 30) / 60, 1)
{%- endmacro %}

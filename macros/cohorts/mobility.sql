{# A rough age profile of net migration. When migrants must close a gap between a county's projection and its total,
   this weight says how much of the gap falls on each age. Net migrants are mostly young, because the moves of the old
   into and out of a county nearly cancel.

   `age_start` is a SQL expression for an age. Returns an expression for the weight, which is 1 up to age 30 and then
   falls in a straight line: to 0.5 at age 60, and to 0.08 at age 85. #}
{% macro mobility(age_start) -%}
    {%- set last_age_at_full_weight = 30 -%}
    {%- set years_from_full_weight_to_zero = 60 -%}
    least(1 - ({{ age_start }} - {{ last_age_at_full_weight }}) / {{ years_from_full_weight_to_zero }}, 1)
{%- endmacro %}

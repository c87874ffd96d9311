{# Returns an SQL condition: that a county's pattern of single ages stays at this `age`, an SQL expression.

   At most ages, an unusually large cohort carries its size along as it grows older. From 15 to 29, people come and go
   for college, the military and first jobs, so a college county has its peak at the same ages in every year. #}
{% macro stays_at_its_age(age) -%}
    {{ age }} between 15 and 29
{%- endmacro %}

{# The first and last age of the women who have nearly all children. Counting those up to 49, as the blend does,
   would let a large older cohort blur the ratio. #}
{% macro mothers_ages() %}
    {{ return((20, 39)) }}
{% endmacro %}


{% macro is_mother(cells) -%}
    ({{ cells }}.sex = 'Female' and {{ cells }}.age_start between {{ mothers_ages()[0] }} and {{ mothers_ages()[1] }})
{%- endmacro %}

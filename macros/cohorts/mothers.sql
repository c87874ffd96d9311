{# Which women count as potential mothers, when children or births are divided by women. #}


{# Returns a Jinja pair: the first and last age of the women who have nearly all children.
   Hauer's blend counts women aged 15 to 49 instead, which lets a large older cohort blur the ratio. #}
{% macro mothers_ages() %}
    {{ return((20, 39)) }}
{% endmacro %}


{# Returns a SQL condition: whether a row holds women of the ages in mothers_ages.
   `cells` is the alias of a relation that has sex and age_start. #}
{% macro is_mother(cells) -%}
    {%- set first_age, last_age = mothers_ages() -%}
    ({{ cells }}.sex = 'Female' and {{ cells }}.age_start between {{ first_age }} and {{ last_age }})
{%- endmacro %}

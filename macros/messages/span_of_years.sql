{# A span of years in words. `first` and `last` are SQL expressions for its first and last years.
   Returns a text expression, such as "2020 to 2024", or "2020" if the two years are the same. #}
{% macro span_of_years(first, last) -%}
    if({{ first }} = {{ last }}, ({{ first }})::text, format('{} to {}', {{ first }}, {{ last }}))
{%- endmacro %}

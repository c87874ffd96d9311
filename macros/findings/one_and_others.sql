{# An aggregate that names a group's distinct values, or the first and how many more: fifty like findings are one. #}
{% macro one_and_others(value) -%}
    if(
        count(distinct {{ value }}) <= 3,
        array_to_string(list_sort(list(distinct {{ value }})), ', '),
        min({{ value }}) || format(' and {} more', count(distinct {{ value }}) - 1)
    )
{%- endmacro %}

{# Names a group's distinct values briefly, so that one sentence can stand for fifty like findings.
   `value` is a SQL expression for what to name, such as a county or a file.
   Returns an aggregate text expression. Up to three values are listed, in order: "Iowa, Kansas, Ohio". Of more values,
   only the first is named: "Alabama and 49 more". #}
{% macro one_and_others(value) -%}
    {%- set most_listed = 3 -%}
    if(
        count(distinct {{ value }}) <= {{ most_listed }},
        array_to_string(list_sort(list(distinct {{ value }})), ', '),
        min({{ value }}) || format(' and {} more', count(distinct {{ value }}) - 1)
    )
{%- endmacro %}

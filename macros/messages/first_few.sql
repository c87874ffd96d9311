{# Names the worst cases in a group and counts the rest, so that one sentence can stand for fifty similar findings.
   It does for SQL what countycast.wording.first_few does for Python.

   name      a SQL expression for what to call a case. A name that recurs is one case, ranked by its worst row.
             A row whose name is null is left out
   singular  what a case is, as a plain word such as 'county'. Give `plural` too, unless it only adds an s
   worst_by  a SQL expression for the size of the problem. The largest is named first, and ties are in order of `name`.
             Leave it out where the cases have no size, as with years
   most      how many cases to name

   Returns an aggregate text expression, such as "Ohio", "Ohio and Iowa" or "Ohio, Iowa, Utah and 2 other states".
   It is null if there are no cases. #}
{% macro first_few(name, singular, plural=none, worst_by=none, most=3) -%}
    {%- set count = 'count(distinct ' ~ name ~ ')' -%}
    {%- set ranked -%}
        list(({{ name }})::text order by {{ worst_by ~ ' desc nulls last, ' if worst_by }}{{ name }} asc)
        filter (where {{ name }} is not null)
    {%- endset -%}
    {#- Keeps the first appearance of each name. list_distinct alone would lose the order. -#}
    {%- set names -%}
        list_select(
            {{ ranked }},
            list_sort([list_position({{ ranked }}, each_name) for each_name in list_distinct({{ ranked }})])
        )
    {%- endset -%}
    case
        when {{ count }} = 1 then min({{ name }})::text
        when {{ count }} <= {{ most }} then array_to_string({{ names }}[:-2], ', ') || ' and ' || {{ names }}[-1]
        else
            array_to_string({{ names }}[:{{ most }}], ', ') || ' and '
            || {{ count_of(count ~ ' - ' ~ most, 'other ' ~ singular, 'other ' ~ (plural or singular ~ 's')) }}
    end
{%- endmacro %}

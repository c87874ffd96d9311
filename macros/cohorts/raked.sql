{# Rakes rows to a total: scales all the rows of a group in one proportion, so that they sum to the group's total.

   `people` and `total` are SQL expressions for a row's people and for its group's total.
   `group` lists the columns that identify a group.

   Returns a window expression for the row's scaled people: people * total / the group's sum of people.
   A group whose total is null, or which has no people, stays as it is. #}
{% macro raked(people, total, group) -%}
    {{ people }} * coalesce({{ total }} / nullif(sum({{ people }}) over (partition by {{ group }}), 0), 1)
{%- endmacro %}

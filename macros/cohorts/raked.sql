{# `people`, scaled so that each `group` sums to its `total`. A group with no total, or nobody, stays as it is. #}
{% macro raked(people, total, group) -%}
    {{ people }} * coalesce({{ total }} / nullif(sum({{ people }}) over (partition by {{ group }}), 0), 1)
{%- endmacro %}

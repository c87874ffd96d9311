{# `lower_80` and `upper_80`: a method's own, or else `width` to either side on the scale of ln(people + 1).
   It stands in views, where DuckDB 1.1 knows `case` but not `if`. #}
{% macro interval_bounds(people, width) -%}
    coalesce(lower_80, case when {{ width }} is not null then greatest({{ people }} - ({{ people }} + 1) * (1 - exp(-{{ width }})), 0) end)
        as lower_80,
    coalesce(upper_80, {{ people }} + ({{ people }} + 1) * (exp({{ width }}) - 1)) as upper_80
{%- endmacro %}

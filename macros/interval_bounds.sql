{# `lower_80` and `upper_80`: a method's own, or else the `county`'s widths below and above, on the scale of
   ln(people + 1). An age group or race adds the width of its `share`, as an independent error.
   It stands in views, where DuckDB 1.1 knows `case` but not `if`. #}
{% macro interval_bounds(people, county, share=none) -%}
    {%- set below, above = county ~ '.below', county ~ '.above' -%}
    {%- if share -%}
        {%- set below, above = in_quadrature(below, share), in_quadrature(above, share) -%}
    {%- endif -%}
    coalesce(
        lower_80,
        case when {{ below }} is not null then greatest({{ people }} - ({{ people }} + 1) * (1 - exp(-{{ below }})), 0) end
    ) as lower_80,
    coalesce(upper_80, {{ people }} + ({{ people }} + 1) * (exp({{ above }}) - 1)) as upper_80
{%- endmacro %}


{# The width that gave this bound. #}
{% macro width_of(bound, people) -%}
    abs(ln(({{ bound }} + 1) / ({{ people }} + 1)))
{%- endmacro %}


{% macro in_quadrature(one, other) -%}
    sqrt({{ one }} * {{ one }} + ({{ other }}) * ({{ other }}))
{%- endmacro %}


{# Estimates drift from the truth evenly between censuses, and every projection from them starts that far off. #}
{% macro since_census(error_after_ten_years) -%}
    {{ error_after_ten_years }} * greatest(timeline.launch_year - timeline.census_year, 0) / 10
{%- endmacro %}

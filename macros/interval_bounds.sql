{# `lower_80` and `upper_80`: a method's own, or else the `county`'s widths below and above, on the scale of
   ln(people + 1). An age group or race adds the width of its `share`, as an independent error, and stays
   under `most`, the upper bound of its county.
   It stands in views, where DuckDB 1.1 knows `case` but not `if`. #}
{% macro interval_bounds(people, county, share=none, most='null') -%}
    {%- set below, above = county ~ '.below', county ~ '.above' -%}
    {%- if share -%}
        {%- set below, above = in_quadrature(below, share), in_quadrature(above, share) -%}
    {%- endif -%}
    coalesce(
        lower_80,
        case when {{ below }} is not null then greatest({{ people }} - ({{ people }} + 1) * (1 - exp(-{{ below }})), 0) end
    ) as lower_80,
    coalesce(upper_80, {{ at_most(upper_bound(people, above), most) }}) as upper_80
{%- endmacro %}


{% macro upper_bound(people, width) -%}
    ({{ people }} + ({{ people }} + 1) * (exp({{ width }}) - 1))
{%- endmacro %}


{# Unlike `least`, a null bound stays null. #}
{% macro at_most(bound, most) -%}
    {% if most == 'null' %}{{ bound }}{% else %}case when {{ most }} < {{ bound }} then {{ most }} else {{ bound }} end{% endif %}
{%- endmacro %}


{# The width that gave this bound. #}
{% macro width_of(bound, people) -%}
    abs(ln(({{ bound }} + 1) / ({{ people }} + 1)))
{%- endmacro %}


{% macro in_quadrature(one, other) -%}
    sqrt({{ one }} * {{ one }} + ({{ other }}) * ({{ other }}))
{%- endmacro %}


{# A state's past is one draw of its luck. So in a build of fewer than all, the nation's counts as three states more. #}
{% macro leaning() -%}
    (
        select if({{ is_nation('state_fips') }}, 0, 3 / (3 + count(distinct state_fips))) as weight
        from {{ ref('state_cells') }}
    )
{%- endmacro %}


{% macro leaning_on_nation(own, national) -%}
    sqrt((1 - leaning.weight) * {{ own }} ** 2 + leaning.weight * {{ national }} ** 2)
{%- endmacro %}

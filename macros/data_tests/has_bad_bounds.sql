{# True for a row whose interval does not hold its `population`, or has only one end. #}
{% macro has_bad_bounds() -%}
    (
        lower_80 < 0
        or lower_80 > population * (1 + 1e-9)
        or upper_80 < population * (1 - 1e-9)
        or not isfinite(upper_80)
        or (lower_80 is null) != (upper_80 is null)
    )
{%- endmacro %}

{# For data tests of a mart that has the columns population, lower_80 and upper_80. Returns a SQL condition that is true
   for a row whose interval is negative or infinite, does not contain its population, or has only one end. #}
{% macro has_bad_bounds() -%}
    {%- set rounding = 1e-9 -%}  {#- In the launch year the bounds equal the population, but for this share of it. #}
    (
        lower_80 < 0
        or lower_80 > population * (1 + {{ rounding }})
        or upper_80 < population * (1 - {{ rounding }})
        or not isfinite(upper_80)
        or (lower_80 is null) != (upper_80 is null)
    )
{%- endmacro %}

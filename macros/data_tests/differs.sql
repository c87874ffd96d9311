{# For data tests. Returns a SQL condition that is true where two counts of people differ by more than floating-point
   rounding, or where either count is missing. `result` and `expected` are SQL expressions. #}
{% macro differs(result, expected) -%}
    {#- Sums of many cells are off by a tiny share of their size. A count near zero needs a fixed allowance too. -#}
    {%- set people_allowed = 1e-6 -%}
    {%- set share_allowed = 1e-9 -%}
    coalesce(abs({{ result }} - {{ expected }}) > {{ people_allowed }} + {{ share_allowed }} * abs({{ expected }}), true)
{%- endmacro %}

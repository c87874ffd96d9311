{# True where two counts of people differ by more than rounding, or either is missing. #}
{% macro differs(result, expected) -%}
    coalesce(abs({{ result }} - {{ expected }}) > 1e-6 + 1e-9 * abs({{ expected }}), true)
{%- endmacro %}

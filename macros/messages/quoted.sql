{# A name that the user chose, in double quotes, so that a comma or a common word in it cannot be misread.
   `name` is a SQL expression. Returns a text expression. #}
{% macro quoted(name) -%}
    ('"' || {{ name }} || '"')
{%- endmacro %}

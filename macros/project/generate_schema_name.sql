{# Tells dbt which schema to build a model in. It returns the model's own `custom_schema_name`, or else the target's.
   dbt would put the target's name in front of a custom schema, but `marts` and `rates` are names that users rely on. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}

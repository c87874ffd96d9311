{# Returns the births for each child under five in a county where no child moves in or out.
   Six in a thousand babies die before they are counted. #}
{% macro births_per_child_without_migration() -%}
    1.006
{%- endmacro %}

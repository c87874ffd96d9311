{# A staged row's race in the history's scheme; null where its file cannot tell. #}
{% macro race_in_scheme(race_count) -%}
    case {{ race_count }} when 4 then race_4 when 3 then race_3 else 'All' end
{%- endmacro %}

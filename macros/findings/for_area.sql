{# Names a control's area after its scenario: nothing for the whole history. #}
{% macro for_area(area) -%}
    case length({{ area }}) when 2 then ' for state ' || {{ area }} when 5 then ' for county ' || {{ area }} else '' end
{%- endmacro %}

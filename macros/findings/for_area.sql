{# The words that give the code of a control total's place in a message, to follow the name of its scenario.
   `area` is a SQL expression for the place's code: two digits for a state, five for a county, or 'All'.
   Returns a text expression, such as ' for state 20' or ' for county 20045'. It is empty for the whole build.
   A finding uses the place's name from the model place_labels instead, wherever the place has a name. #}
{% macro for_area(area) -%}
    case length({{ area }}) when 2 then ' for state ' || {{ area }} when 5 then ' for county ' || {{ area }} else '' end
{%- endmacro %}

{# A post-hook: stops the build with the first message in the model's `problem` column.
   The command line knows a user's problem from a fault of ours by the prefix. #}
{% macro stop_on_problem() -%}
    select error('countycast: ' || problem)
    from (select problem from {{ this }} where problem is not null limit 1)
{%- endmacro %}

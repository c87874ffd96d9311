{# A post-hook: stops the build with the first message in the model's `problem` column.
   The command line knows a user's problem from a fault of ours by the prefix. #}
{% macro stop_on_problem() -%}
    select error('countycast: ' || problem)
    from (select problem from {{ this }} where problem is not null limit 1)
{%- endmacro %}


{% macro in_order_of_precedence(rules) -%}
    {% for rule in rules %}
        select {{ loop.index }} as precedence, problem from {{ ref(rule) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
    order by all
{%- endmacro %}

{# How bad input stops a build. A model reports it in a text column named `problem`, which is null in a sound row. #}


{# A post-hook for such a model. It raises the first `problem` as an error, and does nothing if there is none.
   The command line tells bad input from a fault in the code by the prefix "countycast: ". #}
{% macro stop_on_problem() -%}
    select error('countycast: ' || problem)
    from (select problem from {{ this }} where problem is not null limit 1)
{%- endmacro %}


{# Gathers the problems of several rules. `rules` lists the names of their models, the most basic mistake first.
   Returns one row for each problem, sorted by the `precedence` of its rule, so that the first row is the one to report. #}
{% macro in_order_of_precedence(rules) -%}
    {% for rule in rules %}
        select {{ loop.index }} as precedence, problem from {{ ref(rule) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
    order by all
{%- endmacro %}

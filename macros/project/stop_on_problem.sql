{# How bad input stops a build. A model reports it in a text column named `problem`, which is null in a sound row. #}


{# Chooses the one problem to report, and counts the other cases.

   - `problems` is a relation with a `problem` column.
   - `worst_first` is an `order by` list that puts its worst row first, such as 'population desc'.
   - `counted` is SQL for what makes a separate case, such as 'county_fips'. `noun` and `plural` name such cases.

   Returns no row if there is no problem. Otherwise it returns one row, whose `problem` is the worst row's. If there are
   other cases, a sentence follows, such as "3 other counties have a similar problem." #}
{% macro worst_problem(problems, worst_first, counted, noun, plural=none) -%}
    select worst || {{ others_too('case_count', noun, plural, problem='a similar problem') }} as problem
    from (
        select
            first(problem order by {{ worst_first }}, problem) as worst,
            count(distinct {{ counted }}) as case_count
        from {{ problems }}
        where problem is not null
    )
    where worst is not null
{%- endmacro %}


{# The `worst_first` for problems that have no size: the order of the lines in their file. `source_line` is text, so it
   is sorted by length first, which puts line 9 before line 10. #}
{% macro first_in_file() -%}
    length(source_line), source_line
{%- endmacro %}


{# A post-hook for a model with a `problem` column. It raises one problem as an error, if there is any.
   With no arguments it raises the first problem. A model that may have many problems passes the arguments of
   worst_problem. The command line tells bad input from a fault in the code by the prefix "countycast: ". #}
{% macro stop_on_problem(worst_first=none, counted=none, noun=none, plural=none) -%}
    select error('countycast: ' || problem)
    from (
        {% if worst_first %}
            {{ worst_problem(this, worst_first, counted, noun, plural) }}
        {% else %}
            select problem from {{ this }} where problem is not null limit 1
        {% endif %}
    )
{%- endmacro %}


{# Gathers the problems of several rules. `rules` lists the names of their models, the most basic mistake first.
   Returns one row for each broken rule, sorted by the rule's `precedence`, so the first row is the one to report. #}
{% macro in_order_of_precedence(rules) -%}
    {% for rule in rules %}
        select {{ loop.index }} as precedence, problem from {{ ref(rule) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
    order by all
{%- endmacro %}

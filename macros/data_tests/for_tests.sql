{# Macros that keep the data tests quick on the large marts, which are views in a compact build. #}


{# Queries the model `name` now, and returns the distinct values of its `column` as a literal list for `in`, such as
   ('', 'SSP1', 'SSP2'). Only rows that meet `condition` count. The list starts with '' so that it is never empty.
   Filtering a view by literals lets DuckDB skip the rows that are not asked for, which a join does not. #}
{% macro literals(name, column, condition='true') -%}
    {%- set query = 'select distinct ' ~ column ~ ' from ' ~ ref(name) ~ ' where ' ~ condition ~ ' order by 1' -%}
    {%- set values = run_query(query).columns[0].values() if execute and graph.nodes else [] -%}
    (''{% for value in values %}, {{ sql_text(value) }}{% endfor %})
{%- endmacro %}


{# Returns the rows of a large `mart` that are worth testing, as a subquery. A what-if repeats its base scenario in most
   counties, so only the counties where some what-if has separate cells are kept of it. The test
   adjusted_scenarios_start_as_their_base checks that the other counties equal their base. #}
{% macro without_repeats(mart) -%}
    {%- set what_ifs = literals('scenario_runs', 'scenario', 'scenario != base_scenario') -%}
    {%- set counties = literals('scenario_routes', 'county_fips', "route != 'factors' and scenario in " ~ what_ifs) -%}
    (
        select * from {{ ref(mart) }} where scenario not in {{ what_ifs }}
        {% if what_ifs != "('')" %}
            union all
            select * from {{ ref(mart) }} where scenario in {{ what_ifs }} and county_fips in {{ counties }}
        {% endif %}
    )
{%- endmacro %}

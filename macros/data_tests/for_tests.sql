{# The values of a model's `column` as a literal list. Unlike a join, that lets a view skip what is not asked for. #}
{% macro literals(name, column, condition='true') -%}
    {%- set query = 'select distinct ' ~ column ~ ' from ' ~ ref(name) ~ ' where ' ~ condition ~ ' order by 1' -%}
    {%- set values = run_query(query).columns[0].values() if execute and graph.nodes else [] -%}
    (''{% for value in values %}, {{ sql_text(value) }}{% endfor %})
{%- endmacro %}


{# A large mart, less most of what adjusted scenarios only repeat from their bases. The test
   adjusted_scenarios_start_as_their_base holds those counties to the base. #}
{% macro without_repeats(mart) -%}
    {%- set adjusted = literals('scenario_runs', 'scenario', 'scenario != base_scenario') -%}
    {%- set counties = literals('scenario_routes', 'county_fips', "route != 'factors' and scenario in " ~ adjusted) -%}
    (
        select * from {{ ref(mart) }} where scenario not in {{ adjusted }}
        {% if adjusted != "('')" %}
            union all
            select * from {{ ref(mart) }} where scenario in {{ adjusted }} and county_fips in {{ counties }}
        {% endif %}
    )
{%- endmacro %}

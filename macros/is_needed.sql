{# Whether a tag is asked for: a method, `backtests`, or a var that is a switch. `countycast build` calls this too. #}
{% macro is_asked_for(tag) %}
    {%- if tag == 'backtests' -%}
        {{ return(as_list(var('backtest_years')) | map('lower') | list != ['none']) }}
    {%- elif var(tag, none) is not none -%}
        {{ return(is_on(tag)) }}
    {%- endif -%}
    {{ return(not as_list(var('methods')) or tag in as_list(var('methods'))) }}
{% endmacro %}


{# A model with tags bears on a build only if one is asked for. `countycast build` skips the others, so a model that
   every build runs must ask before it reads one. While dbt parses, all are needed, which keeps the lineage whole. #}
{% macro is_needed(name) %}
    {%- set tags = graph.nodes['model.countycast.' ~ name].tags if execute and graph.nodes else [] -%}
    {%- for tag in tags if is_asked_for(tag) %}{{ return(true) }}{% endfor -%}
    {{ return(not tags) }}
{% endmacro %}


{% macro is_on(switch) %}
    {{ return(var(switch) | string | lower in ('true', 't', 'yes', 'y', '1')) }}
{% endmacro %}


{# A model, or where it is not needed an empty table with these `columns`. #}
{% macro if_needed(name, columns) -%}
    {%- if is_needed(name) -%}
        {{ ref(name) }}
    {%- else -%}
        (select {% for column in columns.split(',') %}null::{{ column.split()[1] }} as {{ column.split()[0] }}{{ ', ' if not loop.last }}{% endfor %} limit 0)
    {%- endif -%}
{%- endmacro %}

{# Tags that stand for any of several others. #}
{% macro tag_groups() %}
    {{ return({
        'assumed': ['has_assumptions', 'variants'],
        'counts': ['has_households', 'has_measures'],
        'downscaling': ['growth_share', 'age_trees'],
        'hamilton_perry': ['blend', 'ccd', 'ccr', 'downscaling'],
        'movers': ['has_controls', 'adjustments', 'assumed'],
        'splicing': ['has_several_histories', 'keep_races'],
    }) }}
{% endmacro %}


{# Whether a tag is asked for: a method, `backtests`, a var that is a switch, or a group of those. `countycast build`
   calls this too, and excludes the other tags. #}
{% macro is_asked_for(tag) %}
    {%- set groups = tag_groups() -%}
    {%- if tag in groups -%}
        {%- for member in groups[tag] if is_asked_for(member) %}{{ return(true) }}{% endfor -%}
        {{ return(false) }}
    {%- elif tag == 'backtests' -%}
        {{ return(as_list(var('backtest_years')) | map('lower') | list != ['none']) }}
    {%- elif var(tag, none) is not none -%}
        {{ return(is_on(tag)) }}
    {%- endif -%}
    {{ return(not as_list(var('methods')) or tag in as_list(var('methods'))) }}
{% endmacro %}


{# A model with a tag bears on a build only if that is asked for. `countycast build` skips it otherwise, so a model that
   every build runs must ask before it reads one. While dbt parses, all are needed, which keeps the lineage whole. #}
{% macro is_needed(name) %}
    {%- set tags = graph.nodes['model.countycast.' ~ name].tags if execute and graph.nodes else [] -%}
    {%- for tag in tags if not is_asked_for(tag) %}{{ return(false) }}{% endfor -%}
    {{ return(true) }}
{% endmacro %}


{% macro is_on(switch) %}
    {{ return(var(switch) | string | lower in ('true', 't', 'yes', 'y', '1')) }}
{% endmacro %}


{# These `columns` of a model, or where it is not needed an empty table of them. A type that is not the model's own
   stops the build, so the two cannot drift apart. #}
{% macro if_needed(name, columns) -%}
    {%- set words = columns.replace(',', ' ').split() -%}
    {%- set names, types = words[::2], words[1::2] -%}
    {%- if is_needed(name) -%}
        (
            select {{ names | join(', ') }} from {{ ref(name) }}
            where case
                when typeof(row({{ names | join(', ') }})) = typeof(row(null::{{ types | join(', null::') }})) then true
                else error('if_needed lists other types than {{ name }} has: ' || typeof(row({{ names | join(', ') }})))
            end
        )
    {%- else -%}
        (select * from (select null::{{ types | join(', null::') }}) as nothing ({{ names | join(', ') }}) limit 0)
    {%- endif -%}
{%- endmacro %}

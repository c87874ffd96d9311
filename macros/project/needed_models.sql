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


{# How a model reads one that its build may skip. If the model `name` is needed, this gives the columns that its YAML
   file declares. If it is skipped, this gives an empty table with those columns.

   A declared type that is not the model's own stops the build, so the YAML and the SQL cannot drift apart. #}
{% macro ref_or_empty(name) -%}
    {#- dbt has no graph while it parses the project or runs a unit test. -#}
    {%- if not (execute and graph.nodes) -%}
        {{ return(ref(name)) }}
    {%- endif -%}

    {%- set columns = graph.nodes['model.countycast.' ~ name].columns.values() -%}
    {%- if not columns -%}
        {{ exceptions.raise_compiler_error(
            'ref_or_empty needs the columns of ' ~ name ~ '. Declare them in its YAML file, each with a data_type.'
        ) }}
    {%- endif -%}
    {%- set names = columns | map(attribute='name') | join(', ') -%}
    {%- set typed_nulls = 'null::' ~ columns | map(attribute='data_type') | join(', null::') -%}

    {%- if is_needed(name) -%}
        (
            select {{ names }} from {{ ref(name) }}
            where case
                when typeof(row({{ names }})) = typeof(row({{ typed_nulls }})) then true
                else error('The YAML file of {{ name }} declares other types than it has: ' || typeof(row({{ names }})))
            end
        )
    {%- else -%}
        (select * from (select {{ typed_nulls }}) as nothing ({{ names }}) limit 0)
    {%- endif -%}
{%- endmacro %}

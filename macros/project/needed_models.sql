{# Decides which models a build needs, so that `countycast build` can skip the others.

   A model may have one tag, set in dbt_project.yml, which says what the model is for. A model with no tag is always
   needed. Bare dbt runs every model, and those that are not needed come out empty. #}


{# Returns the tags that stand for a group of other tags. A group is asked for if any of its members is. #}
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


{# Returns whether the vars ask for `tag`. A tag is a group, `backtests`, the name of a true-or-false var, or a method.
   src/countycast/building/selection.py calls this macro too, so that the rule is written once. #}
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

    {#- The tag is a method. An empty list of methods asks for them all. -#}
    {{ return(not as_list(var('methods')) or tag in as_list(var('methods'))) }}
{% endmacro %}


{# Returns whether this build needs the model `name`, which it does unless the model's tag is not asked for.
   While dbt parses the project, every model counts as needed, so that the lineage is complete. #}
{% macro is_needed(name) %}
    {%- set tags = graph.nodes['model.countycast.' ~ name].tags if execute and graph.nodes else [] -%}
    {%- for tag in tags if not is_asked_for(tag) %}{{ return(false) }}{% endfor -%}
    {{ return(true) }}
{% endmacro %}


{# Returns whether the var named `switch` is true. It accepts the spellings that DuckDB casts to true. #}
{% macro is_on(switch) %}
    {{ return(var(switch) | string | lower in ('true', 't', 'yes', 'y', '1')) }}
{% endmacro %}


{# How a model reads one that its build may skip. If the model `name` is needed, this returns the columns that its YAML
   file declares. If it is skipped, this returns an empty table with those columns.

   A declared type that is not the model's own stops the build, so the YAML and the SQL cannot drift apart. #}
{% macro ref_or_empty(name) -%}
    {#- dbt has no graph while it parses the project or runs a unit test. -#}
    {%- if not (execute and graph.nodes) -%}
        {{ return(ref(name)) }}
    {%- endif -%}

    {%- set columns = graph.nodes['model.countycast.' ~ name].columns.values() -%}
    {%- if not columns -%}
        {{ exceptions.raise_compiler_error(
            'ref_or_empty needs the columns of the model ' ~ name ~ ', to make an empty table when that model is '
            ~ 'skipped. Declare the columns in its YAML file, each with a data_type.'
        ) }}
    {%- endif -%}
    {%- set names = columns | map(attribute='name') | join(', ') -%}
    {%- set typed_nulls = 'null::' ~ columns | map(attribute='data_type') | join(', null::') -%}

    {%- if is_needed(name) -%}
        (
            select {{ names }} from {{ ref(name) }}
            where case
                when typeof(row({{ names }})) = typeof(row({{ typed_nulls }})) then true
                else error(
                    'The columns of the model {{ name }} do not have the types that its YAML file declares. Correct '
                    || 'the data_type of each column there. The actual types are ' || typeof(row({{ names }}))
                )
            end
        )
    {%- else -%}
        (select * from (select {{ typed_nulls }}) as nothing ({{ names }}) limit 0)
    {%- endif -%}
{%- endmacro %}

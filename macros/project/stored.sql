{# Opens a step that the views of a compact warehouse read, and so puts it in that file. #}
{% macro kept_if_compact() -%}
    {%- if is_on('compact') -%}
        {{ config(
            materialized='step', database='countycast', schema='narrow_tables', persist_docs={'relation': true}
        ) }}
    {%- endif -%}
{%- endmacro %}


{# What a large mart reads. With the var `compact` that is a step kept in the warehouse, or its trimmed copy from
   models/narrow. It goes without its database, which is the file's name and would break the view in a renamed file. #}
{% macro stored(name) -%}
    {%- set trimmed = [
        'cohort_component_cells', 'cohort_component_runs', 'cells', 'control_factors', 'uncontrolled_cells', 'published_totals',
        'scenario_county_races', 'separate_cells', 'widths'
    ] -%}
    {{ ref('narrow_' * (name in trimmed) ~ name).include(database=false) if is_on('compact') else ref(name) }}
{%- endmacro %}


{# What a stored macro reads: a mart or another stored macro, likewise without its database. Each needs build_info. #}
{% macro published(name) -%}
    {%- do ref('build_info') -%}
    {{ ref(name).include(database=false) }}
{%- endmacro %}

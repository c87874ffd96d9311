{# How the views and stored macros of a warehouse read their inputs.

   A warehouse must stand alone. So nothing in it may read the `work` database, which is not kept. Nor may it name its
   own database, since that is the file's name and changes when the file is renamed. #}


{# Call this at the top of a step that a large mart reads whole. In a compact build the large marts are views, so this
   puts the step's table in the warehouse. It returns nothing. #}
{% macro kept_if_compact() -%}
    {%- if is_on('compact') -%}
        {{ config(
            materialized='step', database='countycast', schema='narrow_tables', persist_docs={'relation': true}
        ) }}
    {%- endif -%}
{%- endmacro %}


{# Use this in place of `ref` in a large mart. It returns the relation of the step `name`.
   In a compact build that is the step's trimmed copy in models/narrow, if it has one. A step with no such copy must
   call kept_if_compact. #}
{% macro stored(name) -%}
    {%- set steps_with_trimmed_copies = [
        'cells', 'cohort_component_cells', 'cohort_component_runs', 'control_factors', 'published_totals',
        'scenario_county_races', 'separate_cells', 'uncontrolled_cells', 'widths'
    ] -%}
    {%- if is_on('compact') -%}
        {{ ref('narrow_' ~ name if name in steps_with_trimmed_copies else name).include(database=false) }}
    {%- else -%}
        {{ ref(name) }}
    {%- endif -%}
{%- endmacro %}


{# Use this in place of `ref` in a stored macro or a large mart, to read the mart or stored macro `name`.
   It returns that relation without its database. #}
{% macro published(name) -%}
    {#- A stored macro records the ID of its build, so build_info must be built before it. -#}
    {%- do ref('build_info') -%}
    {{ ref(name).include(database=false) }}
{%- endmacro %}

{# Keeps one warehouse from mixing marts that were made from different vars, input files or code.

   Under bare dbt, a build may select only some marts. So each mart records its origin as it is built, and the test
   marts_share_their_settings_and_inputs fails if a mart that the build leaves out has another origin. #}


{# The table of those records. It has one row for each `mart`, whose `made_from` is the value of current_origin. #}
{% macro marts_made() -%}
    work.main.marts_made
{%- endmacro %}


{# SQL for the origin of a mart that is built now: two checksums, with a colon between them. #}
{% macro current_origin() -%}
    concat({{ settings_and_inputs() }}, ':', {{ current_code() }})
{%- endmacro %}


{# SQL for a checksum of the vars and the input files. It needs no `ref`, since every mart descends from both models. #}
{% macro settings_and_inputs() -%}
    (
        select md5(
            (select settings::text from work.steps.settings as settings)
            || string_agg(concat(sha256, description_sha256), ',' order by file_id)
        )
        from work.steps.input_files
    )
{%- endmacro %}


{# SQL for the checksum of the code that is running. The plugin in src/countycast/imports.py sets this variable. #}
{% macro current_code() -%}
    coalesce(getvariable('code_sha256'), '')
{%- endmacro %}


{# The marts that an earlier build made and this one leaves as they are.
   Returns one row for each `mart`, with the checksums of its `settings_and_inputs` and its `code`. #}
{% macro marts_left_out() -%}
    select
        mart,
        split_part(made_from, ':', 1) as settings_and_inputs,
        split_part(made_from, ':', 2) as code
    from {{ marts_made() }}
    where list_contains({{ sql_list(published_nodes(is_selected=false)) }}, mart)
{%- endmacro %}


{# The unique IDs of the marts and stored macros that this run of dbt selects, or of those that it does not. #}
{% macro published_nodes(is_selected) %}
    {%- set nodes = graph.nodes.values() if execute and graph.nodes else [] -%}
    {%- set published = nodes | selectattr('config.materialized', 'in', ['mart', 'stored_macro']) -%}
    {%- set ids = published | map(attribute='unique_id') -%}
    {%- set kept = ids | select('in', selected_resources) if is_selected else ids | reject('in', selected_resources) -%}
    {{ return(kept | list) }}
{% endmacro %}


{# A hook for the start of a run. dbt runs a test only if the selection has one of its models, so
   `dbt build --select outlook` would skip the test. This stops such a build if the code has changed. #}
{% macro refuse_partial_build_of_new_code() -%}
    {%- set test = 'test.countycast.marts_share_their_settings_and_inputs' -%}
    {% if execute and flags.WHICH == 'build' and test not in selected_resources and published_nodes(is_selected=true) %}
        select error(
            'The code has changed since ' || mart || ' was built, and this selection leaves that mart out. The '
            || 'warehouse would mix results from two versions of the code. Run `dbt build` with no selection.'
        )
        from ({{ marts_left_out() }})
        where code != {{ current_code() }}
        limit 1;
    {% endif %}
{%- endmacro %}

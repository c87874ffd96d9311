{# The materialization of a published table. It has the columns and descriptions of its contract, and its key is checked.

   A mart that this build does not need is made empty, so that queries on it still run. A mart whose config has
   `meta={'is_large': true}` is a view in a compact build. #}
{% materialization mart, adapter='duckdb' %}
    {%- set is_filled = is_needed(model.name) -%}
    {%- set is_large = config.meta_get('is_large') -%}
    {%- set relation = this.incorporate(type='view' if is_filled and is_large and is_on('compact') else 'table') -%}
    {% do drop_earlier(relation) %}
    {% do execute_hooks(pre_hooks) %}
    {% call statement('main', auto_begin=false) -%}
        {% if not is_filled %}
            create or replace table {{ relation }} ({{ typed_columns(model) }});
        {% else %}
            {{ get_assert_columns_equivalent(compiled_code) }}
            {% if is_large and relation.is_table %}
                {# Naming the labels' compression spares DuckDB from trying others, which saves a tenth of the time. #}
                create table {{ relation }} ({{ typed_columns(model, 'using compression dictionary') }});
                insert into {{ relation }}
            {% else %}
                create {{ relation.type }} {{ relation }} as
            {% endif %}
            select {{ model.columns | join(', ') }} from (
                {{ compiled_code }}
            );
        {% endif %}
        {{ descriptions(model, relation.type) }}
        {# A primary key's index would swell the file, so the key is checked here. In a large mart that is too slow. #}
        {% for key in model.constraints if key.type == 'primary_key' and not is_large %}
            select error(
                'Two rows of the mart {{ model.name }} have the same key, ' || row({{ key.columns | join(', ') }})::text
                || '. Correct the mart''s query, or the primary_key in its YAML file.'
            )
            from {{ relation }} group by {{ key.columns | join(', ') }} having count(*) > 1 limit 1;
        {% endfor %}
        {# Records what the mart was made from: see macros/project/mart_origins.sql. #}
        delete from {{ marts_made() }} where mart = '{{ model.unique_id }}';
        insert into {{ marts_made() }} select '{{ model.unique_id }}', {{ current_origin() }};
    {%- endcall %}
    {% do execute_hooks(post_hooks) %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}


{# Returns the columns of the contract of `node`, as `create table` lists them. `for_text` follows each text column. #}
{% macro typed_columns(node, for_text='') -%}
    {% for column in node.columns.values() %}
        {{ column.name }} {{ column.data_type }} {{ for_text if column.data_type == 'text' }}{{ ',' if not loop.last }}
    {% endfor %}
{%- endmacro %}


{# A hook for the start of a run. It returns the SQL that makes each mart that is not needed as an empty table, so that
   the mart exists even though `countycast build` skips its model. #}
{% macro prepare_marts() -%}
    {% if execute %}
        create table if not exists {{ marts_made() }} (mart text, made_from text);
        {% for node in graph.nodes.values() if node.config.materialized == 'mart' and not is_needed(node.name) %}
            {% if not adapter.get_relation(node.database, node.schema, node.alias) %}
                create schema if not exists {{ node.database }}.{{ node.schema }};
                create table {{ node.relation_name }} ({{ typed_columns(node) }});
                {{ descriptions(node, 'table') }}
            {% endif %}
        {% endfor %}
    {% endif %}
{%- endmacro %}

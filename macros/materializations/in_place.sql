{# The table or view of one step on the way, replaced in place. dbt's `table` and `view` build aside and rename, which
   for a small step takes longer than its query; `countycast build` publishes the whole file at once instead. #}
{% materialization step, adapter='duckdb' %}
    {{ return(create_in_place('table', pre_hooks, post_hooks)) }}
{% endmaterialization %}


{% materialization step_view, adapter='duckdb' %}
    {{ return(create_in_place('view', pre_hooks, post_hooks)) }}
{% endmaterialization %}


{# The same for a Python model, which dbt runs only from the materialization itself. #}
{% materialization reader, adapter='duckdb', supported_languages=['python'] %}
    {%- set relation = this.incorporate(type='table') -%}
    {% do drop_earlier(relation) %}
    {% do execute_hooks(pre_hooks) %}
    {% call statement('main', language='python', auto_begin=false) -%}
        {{- create_table_as(false, relation, compiled_code, 'python') }}
    {%- endcall %}
    {% do execute_hooks(post_hooks) %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}


{% macro create_in_place(kind, before, after) %}
    {%- set relation = this.incorporate(type=kind) -%}
    {% if model.config.contract.enforced %}
        {% do exceptions.raise_compiler_error(
            model.name ~ " has a contract, which a step does not check. Give it materialized='" ~ kind ~ "'."
        ) %}
    {% endif %}
    {% do drop_earlier(relation) %}
    {% do execute_hooks(before) %}
    {% call statement('main', auto_begin=false) -%}
        create {{ kind }} {{ relation }} as (
            {{ compiled_code }}
        );
    {%- endcall %}
    {% do execute_hooks(after) %}
    {% if model.config.persist_docs %}
        {% do adapter.execute(descriptions(model, kind)) %}
    {% endif %}
    {{ return({'relations': [relation]}) }}
{% endmacro %}


{% macro drop_earlier(relation) %}
    {%- set earlier = load_cached_relation(relation) -%}
    {% if earlier %}
        {% do adapter.execute('drop ' ~ earlier.type ~ ' ' ~ earlier) %}
    {% endif %}
{% endmacro %}


{% macro execute_hooks(hooks) %}
    {% for hook in hooks %}
        {% do adapter.execute(render(hook.sql)) %}
    {% endfor %}
{% endmacro %}


{# In one transaction, since each waits for the disk. #}
{% macro descriptions(node, kind) -%}
    begin;
    comment on {{ kind }} {{ node.relation_name }} is {{ sql_text(node.description) }};
    {% for column in node.columns.values() %}
        comment on column {{ node.relation_name }}.{{ column.name }} is {{ sql_text(column.description) }};
    {% endfor %}
    commit;
{%- endmacro %}

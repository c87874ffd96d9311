{# The materializations of the models that are not published, and the helpers that all our materializations share.

   dbt's own `table` and `view` build under a temporary name and then rename, which for a small model takes longer than
   its query. These replace the relation in place. That is safe because `countycast build` works in a file of its own,
   and publishes the whole file at the end. #}


{# The default materialization: a table. #}
{% materialization step, adapter='duckdb' %}
    {{ return(create_in_place('table', pre_hooks, post_hooks)) }}
{% endmaterialization %}


{# A view, for a model that is cheap or is read only once. #}
{% materialization step_view, adapter='duckdb' %}
    {{ return(create_in_place('view', pre_hooks, post_hooks)) }}
{% endmaterialization %}


{# A table made by a Python model. It cannot share create_in_place, because dbt runs Python only from the
   materialization itself. #}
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


{# Builds the current model as a `kind` of relation, table or view, between its hooks. Returns what dbt expects of a
   materialization: the relations that were made. #}
{% macro create_in_place(kind, hooks_before, hooks_after) %}
    {%- set relation = this.incorporate(type=kind) -%}
    {% if model.config.contract.enforced %}
        {% do exceptions.raise_compiler_error(
            "The model " ~ model.name ~ " has an enforced contract, but the materializations step and step_view do "
            ~ "not check contracts. Set materialized='" ~ kind ~ "' for this model, or remove its contract."
        ) %}
    {% endif %}
    {% do drop_earlier(relation) %}
    {% do execute_hooks(hooks_before) %}
    {% call statement('main', auto_begin=false) -%}
        create {{ kind }} {{ relation }} as (
            {{ compiled_code }}
        );
    {%- endcall %}
    {% do execute_hooks(hooks_after) %}
    {% if model.config.persist_docs %}
        {% do adapter.execute(descriptions(model, kind)) %}
    {% endif %}
    {{ return({'relations': [relation]}) }}
{% endmacro %}


{# Drops the table or view that an earlier build left under the name of `relation`, if there is one. #}
{% macro drop_earlier(relation) %}
    {%- set earlier = load_cached_relation(relation) -%}
    {% if earlier %}
        {% do adapter.execute('drop ' ~ earlier.type ~ ' ' ~ earlier) %}
    {% endif %}
{% endmacro %}


{# Runs each of a model's `hooks`, in order and outside any transaction. #}
{% macro execute_hooks(hooks) %}
    {% for hook in hooks %}
        {% do adapter.execute(render(hook.sql)) %}
    {% endfor %}
{% endmacro %}


{# Returns the SQL that stores the descriptions of `node` and its columns as comments, which BI tools show. `kind` is
   table or view. The statements share one transaction, since each commit waits for the disk. #}
{% macro descriptions(node, kind) -%}
    begin;
    comment on {{ kind }} {{ node.relation_name }} is {{ sql_text(node.description) }};
    {% for column in node.columns.values() %}
        comment on column {{ node.relation_name }}.{{ column.name }} is {{ sql_text(column.description) }};
    {% endfor %}
    commit;
{%- endmacro %}

{# The table or view of one step on the way, replaced in place. dbt's `table` and `view` build aside and rename, which
   for a small step takes longer than its query; `countycast build` publishes the whole file at once instead. #}
{% materialization step, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {{ return(create_in_place('table', pre_hooks, post_hooks)) }}
{% endmaterialization %}


{% materialization step_view, adapter='duckdb' %}
    {{ return(create_in_place('view', pre_hooks, post_hooks)) }}
{% endmaterialization %}


{% macro create_in_place(kind, before, after) %}
    {%- set relation = this.incorporate(type=kind) -%}
    {% if model.config.contract.enforced %}
        {% do exceptions.raise_compiler_error(model.name ~ " has a contract, which a step does not check. Give it materialized='" ~ kind ~ "'.") %}
    {% endif %}
    {% do drop_earlier(relation) %}
    {% for hook in before %}
        {% do adapter.execute(render(hook.sql)) %}
    {% endfor %}
    {% call statement('main', auto_begin=false, language=model.language) -%}
        {%- if model.language == 'python' -%}
            {{ py_write_table(false, relation, compiled_code, table_options='') }}
        {%- else -%}
            create {{ kind }} {{ relation }} as (
                {{ compiled_code }}
            );
        {%- endif -%}
    {%- endcall %}
    {% for hook in after %}
        {% do adapter.execute(render(hook.sql)) %}
    {% endfor %}
    {% if model.config.persist_docs %}
        {% do adapter.execute(descriptions(relation)) %}
    {% endif %}
    {{ return({'relations': [relation]}) }}
{% endmacro %}


{% macro drop_earlier(relation) %}
    {%- set earlier = load_cached_relation(relation) -%}
    {% if earlier %}
        {% do adapter.execute('drop ' ~ earlier.type ~ ' ' ~ earlier) %}
    {% endif %}
{% endmacro %}


{% macro descriptions(relation) -%}
    comment on {{ relation.type }} {{ relation }} is {{ sql_text(model.description) }};
    {% for column in model.columns.values() %}
        comment on column {{ relation }}.{{ column.name }} is {{ sql_text(column.description) }};
    {% endfor %}
{%- endmacro %}

{# Tables and views that are replaced in place. dbt's own build aside and rename, which for small steps takes longer
   than the query; `countycast build` publishes the whole file at once instead. #}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {%- set relation = this.incorporate(type='table') -%}
    {% do drop_earlier(relation) %}
    {% for hook in pre_hooks %}
        {% do adapter.execute(render(hook.sql)) %}
    {% endfor %}
    {% call statement('main', auto_begin=false, language=model.language) -%}
        {%- if model.language == 'python' -%}
            {{ py_write_table(false, relation, compiled_code, table_options='') }}
        {%- else -%}
            create table {{ relation }} as ({{ compiled_code }});
        {%- endif -%}
    {%- endcall %}
    {% for hook in post_hooks %}
        {% do adapter.execute(render(hook.sql)) %}
    {% endfor %}
    {% if model.config.persist_docs %}
        {% do adapter.execute(descriptions(relation)) %}
    {% endif %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}


{% materialization view, adapter='duckdb' %}
    {%- set relation = this.incorporate(type='view') -%}
    {% do drop_earlier(relation) %}
    {% call statement('main', auto_begin=false) -%}
        create view {{ relation }} as ({{ compiled_code }});
    {%- endcall %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}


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

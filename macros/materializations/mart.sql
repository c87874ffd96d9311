{# What is published, with its contract's columns and descriptions. It is empty if its method is not asked for, and
   a view if it is large and the var `compact` is set. #}
{% materialization mart, adapter='duckdb' %}
    {%- set is_filled = is_needed(model.name) -%}
    {%- set is_view = is_filled and is_on('compact') and config.meta_get('is_large') -%}
    {%- set relation = this.incorporate(type='view' if is_view else 'table') -%}
    {% do drop_earlier(relation) %}
    {% call statement('main', auto_begin=false) -%}
        {% if not is_filled %}
            create table {{ relation }} {{ get_table_columns_and_constraints() }};
        {% else %}
            {{ get_assert_columns_equivalent(compiled_code) }}
            {% if config.meta_get('is_large') and not is_view %}
                {# Naming the compression of labels spares DuckDB trying the others, a tenth of the time. #}
                create table {{ relation }} (
                    {% for column in model.columns.values() %}
                        {{ column.name }} {{ column.data_type }}
                        {{- ' using compression dictionary' if column.data_type == 'text' }}{{ ',' if not loop.last }}
                    {% endfor %}
                );
                insert into {{ relation }}
            {% else %}
                create {{ relation.type }} {{ relation }} as
            {% endif %}
            select {{ model.columns | join(', ') }} from (
                {{ compiled_code }}
            );
        {% endif %}
        {{ descriptions(relation) }}
    {%- endcall %}
    {% for hook in post_hooks %}
        {% do adapter.execute(render(hook.sql)) %}
    {% endfor %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}

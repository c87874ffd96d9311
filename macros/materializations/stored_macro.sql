{# The materialization of a model that takes arguments, such as a year. It is kept in the warehouse as a DuckDB table
   macro. `meta.arguments`, in the model's YAML file, names the arguments.
   dbt-duckdb's own table_function would name the database, and so would break when the file is renamed. #}
{% materialization stored_macro, adapter='duckdb' %}
    {%- set build_id = run_query("select value from marts.build_info where key = 'build_id'").rows[0][0] -%}
    {% call statement('main', auto_begin=false) -%}
        create or replace macro {{ this }}({{ config.meta_get('arguments') }}) as table
        select * from ({{ compiled_code }})
        -- A macro reads the tables of the database in use, which may be another warehouse. The build's ID shows that.
        where case
            when exists (from marts.build_info where key = 'build_id' and value = '{{ build_id }}') then true
            else error(
                'This macro belongs to another warehouse than the database in use, so it would read the wrong tables. '
                || 'Run `use NAME` first, where NAME is the name under which you attached the macro''s warehouse.'
            )
        end;
        comment on macro table {{ this }} is {{ sql_text(model.description) }};
    {%- endcall %}
    {{ return({'relations': []}) }}
{% endmaterialization %}

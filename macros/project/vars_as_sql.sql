{# Vars as SQL literals. Quotes are doubled, so that a user's text stays text. #}

{% macro sql_text(value) -%}
    '{{ ('' if value is none else value) | string | replace("'", "''") }}'
{%- endmacro %}


{# A list var may be a YAML list or one comma-separated value. Paths are never split. #}
{% macro as_list(value, split=true) -%}
    {%- if value is string or value is not iterable -%}
        {%- set value = (value | string).split(',') | map('trim') | list if split else [value] -%}
    {%- endif -%}
    {{ return(value | reject('eq', '') | list) }}
{%- endmacro %}


{% macro sql_list(value, split=true) -%}
    [{% for item in as_list(value, split) %}{{ sql_text(item) }}{{ ', ' if not loop.last }}{% endfor %}]::text[]
{%- endmacro %}

{# Turns the values of vars into SQL literals. Quotes are doubled, so that a user's text stays text. #}


{# Returns `value` as a SQL string. None becomes the empty string. #}
{% macro sql_text(value) -%}
    '{{ ('' if value is none else value) | string | replace("'", "''") }}'
{%- endmacro %}


{# Returns `value` as a Jinja list with no empty items. A user may write a list var as a YAML list, or as one text with
   commas between its items. Pass `split=false` for the paths of files, which may contain commas themselves. #}
{% macro as_list(value, split=true) -%}
    {%- if value is string or value is not iterable -%}
        {%- set value = (value | string).split(',') | map('trim') | list if split else [value] -%}
    {%- endif -%}
    {{ return(value | reject('eq', '') | list) }}
{%- endmacro %}


{# Returns `value` as a SQL list of strings. The arguments are those of as_list. #}
{% macro sql_list(value, split=true) -%}
    [{% for item in as_list(value, split) %}{{ sql_text(item) }}{{ ', ' if not loop.last }}{% endfor %}]::text[]
{%- endmacro %}

{# Whether the input file at `path` is the user's own table, and not a file in a publisher's layout. #}
{% macro is_own_file(path) -%}
    ({{ path }} in (select own_files.path from {{ ref('input_files') }} as own_files where own_files.is_own_file))
{%- endmacro %}

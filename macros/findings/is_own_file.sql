{# Whether the input file at `file_path` is the user's own table, and not a file in a publisher's layout. #}
{% macro is_own_file(file_path) -%}
    ({{ file_path }} in (select own_files.file_path from {{ ref('input_files') }} as own_files where own_files.is_own_file))
{%- endmacro %}

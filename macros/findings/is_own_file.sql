{# Whether an input file is a plain table, which the user can correct, and not a file in a publisher's layout.
   Findings use this for is_in_own_file, which puts a warning first in the summary of a build.
   `file_path` is a SQL expression for the file's path. It is looked up in the model input_files.
   Returns a boolean expression. #}
{% macro is_own_file(file_path) -%}
    ({{ file_path }} in (
        select own_files.file_path from {{ ref('input_files') }} as own_files
        where own_files.is_own_file
    ))
{%- endmacro %}

{# What a large mart reads: the step itself or, with the var `compact`, its copy in the warehouse. The copy goes
   without its database, which is the file's name and would break the view when the file is renamed. #}
{% macro stored(name) -%}
    {{ ref('narrow_' ~ name).include(database=false) if is_on('compact') else ref(name) }}
{%- endmacro %}

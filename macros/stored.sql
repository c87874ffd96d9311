{# What a large mart reads: the step itself or, with the var `compact`, its copy in the warehouse. The copy goes
   without its database, which is the file's name and would break the view when the file is renamed. #}
{% macro stored(name) -%}
    {{ ref('narrow_' ~ name).include(database=false) if is_on('compact') else ref(name) }}
{%- endmacro %}


{# What a stored macro reads: a mart or another stored macro, likewise without its database. Each needs build_info. #}
{% macro published(name) -%}
    {%- do ref('build_info') -%}
    {{ ref(name).include(database=false) }}
{%- endmacro %}

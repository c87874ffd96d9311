{# The years of the COVID-19 pandemic. Their deaths say little about the future, so models leave those years out or
   allow for their extra deaths. Each macro here returns a SQL expression. #}


{# The first year of the pandemic. #}
{% macro first_pandemic_year() -%}
    2020
{%- endmacro %}


{# The last year of the pandemic. #}
{% macro last_pandemic_year() -%}
    2022
{%- endmacro %}


{# Whether any year from `first_year` to `last_year` was a pandemic year. Both arguments are SQL expressions. #}
{% macro is_in_pandemic(first_year, last_year) -%}
    ({{ first_year }} <= {{ last_pandemic_year() }} and {{ last_year }} >= {{ first_pandemic_year() }})
{%- endmacro %}


{# The share by which death rates were above normal in each pandemic year: about a sixth. #}
{% macro pandemic_excess() -%}
    (1 / 6)
{%- endmacro %}

{# Linear interpolation of `population` between years. #}

{# Each row of `knots` with the year and population of the row before it, for the same `key`. #}
{% macro spans_between_years(knots, key) -%}
    select
        *,
        lag(year) over in_order as earlier_year,
        lag(population) over in_order as earlier_population
    from {{ knots }}
    window in_order as (partition by {{ key }} order by year)
{%- endmacro %}


{% macro interpolate(spans, year) -%}
    {{ spans }}.population
    - ({{ spans }}.population - {{ spans }}.earlier_population)
    * ({{ spans }}.year - {{ year }}) / ({{ spans }}.year - {{ spans }}.earlier_year)
{%- endmacro %}

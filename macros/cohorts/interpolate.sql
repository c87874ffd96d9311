{# Linear interpolation of `population` between years. #}

{# How much the year `given`, which is `earlier` or `later`, counts in `year`, on the line through the two. #}
{% macro weight_of(given, year, earlier, later) -%}
    (
        1 - case when {{ given }} = {{ later }} then {{ later }} - {{ year }} else {{ year }} - {{ earlier }} end
        / greatest({{ later }} - {{ earlier }}, 1)
    )
{%- endmacro %}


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
    + ({{ spans }}.earlier_population - {{ spans }}.population)
    * {{ weight_of(spans ~ '.earlier_year', year, spans ~ '.earlier_year', spans ~ '.year') }}
{%- endmacro %}


{# How much a `row` counts in `year`, on the lines to its earlier_year and later_year. Without one, it holds. #}
{% macro weight_between(row, year) -%}
    greatest(1 - coalesce(({{ year }} - {{ row }}.year) / (
        case when {{ year }} < {{ row }}.year then {{ row }}.earlier_year else {{ row }}.later_year end - {{ row }}.year
    ), 0), 0)
{%- endmacro %}

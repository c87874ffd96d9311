{# Linear interpolation: finding a value for a year that lies between two years with known values.
   The arguments that stand for years are SQL expressions. #}


{# The weight that one of two known years has in `year`, on the straight line through the two.
   `earlier` and `later` are the known years, and `given` is the one of them whose weight is wanted.

   Returns an expression that is 1 when `year` is `given`, and 0 when `year` is the other known year. For example,
   2020 has a weight of 0.6 in 2022, on the line from 2020 to 2025. Outside the two years, the line extrapolates.
   If all four years are the same, the weight is 1. #}
{% macro weight_of(given, year, earlier, later) -%}
    (
        1 - case when {{ given }} = {{ later }} then {{ later }} - {{ year }} else {{ year }} - {{ earlier }} end
        / greatest({{ later }} - {{ earlier }}, 1)
    )
{%- endmacro %}


{# Pairs each known population with the one before it, which makes a *span* that `interpolate` can read.
   `known_values` is the relation of known values, with a year and a population.
   `key` lists the columns that identify a series.

   Returns a select of every row and column of that relation, with earlier_year and earlier_population added.
   Both are null in the first year of a series. #}
{% macro spans_between_years(known_values, key) -%}
    select
        *,
        lag(year) over in_order as earlier_year,
        lag(population) over in_order as earlier_population
    from {{ known_values }}
    window in_order as (partition by {{ key }} order by year)
{%- endmacro %}


{# The population in `year`, on the straight line between the two ends of a span.
   `spans` is the alias of a row from spans_between_years. Returns an expression, which has no parentheses around it:
   the later population + (the earlier population - the later population) * the weight of the earlier year. #}
{% macro interpolate(spans, year) -%}
    {{ spans }}.population
    + ({{ spans }}.earlier_population - {{ spans }}.population)
    * {{ weight_of(given=spans ~ '.earlier_year', year=year, earlier=spans ~ '.earlier_year', later=spans ~ '.year') }}
{%- endmacro %}


{# The weight that one row of a series has in `year`. Summing value * weight over the rows interpolates the series.
   `row` is the alias of a row with its own year, and the earlier_year and later_year of the rows on either side.

   Returns an expression that is 1 in the row's own year, and falls in a straight line to 0 at each of those years.
   On a side that has no other row the weight stays at 1, so the first and last values of a series hold. #}
{% macro weight_between(row, year) -%}
    greatest(1 - coalesce(({{ year }} - {{ row }}.year) / (
        case when {{ year }} < {{ row }}.year then {{ row }}.earlier_year else {{ row }}.later_year end - {{ row }}.year
    ), 0), 0)
{%- endmacro %}

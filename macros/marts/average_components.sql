{# Averages births, deaths and net migration over spans of years. Only the periods that lie wholly within a span count,
   each by its length.

   - `components` is a relation with one row for each of `keys` and period. A period ends in `year` and is `years`
     long, and has births_a_year, deaths_a_year and net_migration_a_year.
   - `keys` names the columns of one series of periods, such as 'level, area'.
   - `first_years` and `last_years` name two list arguments of the stored macro, which pair up into spans. The query
     stops with a message if they do not.

   Returns one row for each of `keys` and span that holds a period. first_year and last_year say what those periods
   cover, and most_net_migration_a_year is the highest yearly figure of any one of them.
   Stored macros keep this SQL, so it must run on DuckDB 1.1. #}
{% macro average_components(components, keys, first_years, last_years) -%}
    with spans as (
        select
            unnest({{ first_years }}) as span_start,
            unnest({{ last_years }}) as span_end
    )

    select
        {{ keys }},
        span_start,
        span_end,
        min(year - years) as first_year,
        max(year) as last_year,
        sum(births_a_year * years) / sum(years) as births_a_year,
        sum(deaths_a_year * years) / sum(years) as deaths_a_year,
        sum(net_migration_a_year * years) / sum(years) as net_migration_a_year,
        max(net_migration_a_year) as most_net_migration_a_year
    from {{ components }}
    inner join spans on year - years >= span_start and year <= span_end
    where
        -- A period counts only if it has all three components.
        births_a_year + deaths_a_year + net_migration_a_year is not null
        and {{ always_checked(are_pairs(first_years, last_years)) }}
    group by {{ keys }}, span_start, span_end
{%- endmacro %}

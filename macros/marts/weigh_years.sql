{# Finds the published years on either side of a year, and weighs them so that the year lies on the straight line
   between them. With 2025 and 2030 published, 2027 is 0.6 of 2025 and 0.4 of 2030. A published year has the weight 1.

   - `relation` has the `keys` and `year`. Its years are the published ones.
   - `keys` names the columns of one series of years, such as 'method, scenario'.
   - `in_year` is the year wanted, as SQL. The query stops with a message unless that is a whole number.

   Returns one row for each of `keys` and published year that counts, with its `weight`. A series that does not
   reach `in_year` has no rows. Stored macros keep this SQL, so it must run on DuckDB 1.1. #}
{% macro weigh_years(relation, keys, in_year) -%}
    with published_years as (
        select distinct {{ keys }}, year from {{ relation }}
    ),

    with_nearest_years as (
        select
            {{ keys }},
            year,
            max(case when year <= {{ in_year }} then year end) over (partition by {{ keys }}) as year_before,
            min(case when year >= {{ in_year }} then year end) over (partition by {{ keys }}) as year_after
        from published_years
    )

    select
        {{ keys }},
        year,
        {{ weight_of('year', in_year, 'year_before', 'year_after') }} as weight
    from with_nearest_years
    where
        year between year_before and year_after
        and {{ always_checked(is_whole_number(in_year, 'The year')) }}
{%- endmacro %}

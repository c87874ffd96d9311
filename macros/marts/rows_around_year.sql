{# Picks the rows of a mart from which a year is interpolated: those of the published years on either side of it.
   A figure in that year is then sum(weight * figure).

   - `mart` is a relation with method, scenario and year.
   - `in_year` is the year wanted, as SQL.

   Returns the rows of those one or two years, with every column of `mart` and the year's `weight`, which comes from
   the stored macro marts.year_weights. Stored macros keep this SQL, so it must run on DuckDB 1.1. #}
{% macro rows_around_year(mart, in_year) -%}
    select *
    from (
        -- Published years are at most five years apart. This filter changes no result, but lets DuckDB skip the rest.
        select * from {{ mart }}
        where year between {{ in_year }} - 4 and {{ in_year }} + 4
    ) as nearby_rows
    inner join {{ published('year_weights') }}({{ in_year }}) using (method, scenario, year)
{%- endmacro %}

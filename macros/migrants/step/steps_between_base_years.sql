{# Lists the steps by which migrants are followed forward, for the macro step_differences.

   `years` has one row for each path and year of a projection.

   Returns one row for each path and year but the path's first:
   - `earlier_year` is the year that the step starts from.
   - `cohort_year` is the earlier year that is nearest to five years before. In that year, each of the cohorts was about
     one age group younger. It differs from earlier_year after a short step.

   With the years 2025, 2030, 2032 and 2035, the step to 2035 has an earlier_year of 2032 and a cohort_year of 2030.
   Within five years of the path's first year, cohort_year is that first year, however near it is. #}
{% macro steps_between_base_years(years) -%}
    {#- Five years and a little more, so that a tie goes to the earlier year and not to the order of the rows. -#}
    {%- set years_back_to_cohort = 5.1 -%}

    select
        path,
        later.year,
        max(earlier.year) as earlier_year,
        arg_min(earlier.year, abs(later.year - earlier.year - {{ years_back_to_cohort }})) as cohort_year
    from {{ years }} as later
    inner join {{ years }} as earlier using (path)
    where earlier.year < later.year
    group by all
{%- endmacro %}

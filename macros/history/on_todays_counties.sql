{# Moves people onto today's county borders. A row for a county that has since split becomes a row for each of its
   successors, with that successor's share of the cell. Any other row is unchanged. The shares come from the model
   split_shares, where each holds for the borders of the years from_year to last_year.

   `people` is a relation with county_fips, race, sex, age_start and population.
   `borders_year_column` names its column that says which year's borders each row is on.

   Returns a select with all the columns of `people`. Several rows may now share a cell, so the caller must sum them. #}
{% macro on_todays_counties(people, borders_year_column) -%}
    select
        people.* exclude (county_fips, population),
        coalesce(shares.new_fips, people.county_fips) as county_fips,
        people.population * coalesce(shares.share, 1) as population
    from {{ people }} as people
    left join {{ ref('split_shares') }} as shares
        on
            people.county_fips = shares.old_fips
            and people.{{ borders_year_column }} between shares.from_year and shares.last_year
            and people.race = shares.race
            and people.sex = shares.sex
            and people.age_start = shares.age_start
{%- endmacro %}

{# The `people` of counties since split, shared among their successors. `borders_year` says which borders they have. #}
{% macro on_todays_counties(people, borders_year) -%}
    select
        people.* exclude (county_fips, population),
        coalesce(shares.new_fips, people.county_fips) as county_fips,
        people.population * coalesce(shares.share, 1) as population
    from {{ people }} as people
    left join {{ ref('split_shares') }} as shares
        on
            people.county_fips = shares.old_fips
            and people.{{ borders_year }} between shares.from_year and shares.last_year
            and people.race = shares.race
            and people.sex = shares.sex
            and people.age_start = shares.age_start
{%- endmacro %}

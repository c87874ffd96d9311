{# Unpacks `county_ages`, a relation like scenario_county_ages, whose figures are lists of the 18 age groups.
   Returns one row for each method, scenario, year, county and age_start, with population, lower_80 and upper_80. #}
{% macro one_row_for_each_age(county_ages) -%}
    select
        method,
        scenario,
        year,
        county_fips,
        unnest(range(0, 90, 5))::int as age_start,
        unnest(population) as population,
        unnest(lower_80) as lower_80,
        unnest(upper_80) as upper_80
    from {{ county_ages }}
{%- endmacro %}

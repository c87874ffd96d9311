{# Headship rates have fallen by about 1.6% a decade. That is carried on for twenty years after a county's count. #}
{% macro headship_in(year, rates='rates') -%}
    {{ rates }}.rate * (1 - 0.0016 * least({{ year }} - {{ rates }}.count_year, 20))
{%- endmacro %}


{# The households of each row of `ages` (method, scenario, year, county_fips, age_start, population), and the people
   who live in households. `rates` are the launch's, and `read` is ref, or stored in a large mart. #}
{% macro households_by_age(ages, rates, read) -%}
    select
        method,
        scenario,
        year,
        county_fips,
        rates.householder_age_start,
        rates.householder_ages,
        greatest(ages.population - rates.in_group_quarters - coalesce(added.people, 0), 0) as in_households,
        in_households * {{ headship_in('year') }} as households
    from {{ ages }} as ages
    inner join {{ rates }} as rates using (county_fips, age_start)
    left join {{ read('added_group_quarters') }} as added using (method, scenario, year, county_fips, age_start)
{%- endmacro %}

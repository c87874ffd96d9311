{# Households are the household population times a headship rate. Warehouses keep this SQL, so it must run on
   DuckDB 1.1. docs/methods/households.md has the method. #}


{# The headship rate in a given year.

     year   As text, an expression for the year.
     rates  The alias, in the caller's query, of a relation with `count_year` and the headship `rate` in that year.

   Returns an expression. Headship rates fell by about 1.6% a decade from 2000 to 2020. That fall is carried on for 20
   years after a county's count, and the rate then holds. A rate of 0.5 in 2020 is 0.492 in 2030, and 0.484 from 2040.
   In a year before the count, the rate is higher by the same rule. #}
{% macro headship_in(year, rates) -%}
    {%- set fall_a_year = 0.0016 -%}
    {%- set most_years_of_fall = 20 -%}
    {{ rates }}.rate * (1 - {{ fall_a_year }} * least({{ year }} - {{ rates }}.count_year, {{ most_years_of_fall }}))
{%- endmacro %}


{# Turns projected people into households, by the age of the householder.

     ages   A relation of the people: method, scenario, year, county_fips, age_start, population.
     rates  A relation of the main launch's headship rates, shaped like rates.household_rates: county_fips, age_start,
            count_year, rate, in_group_quarters, and the wider band of ages in which households are published
            (householder_age_start, and its label householder_ages).
     read   The macro by which to read the model added_group_quarters, which has the people whom what-ifs put in group
            quarters. Pass `ref`, or `stored` in a large mart.

   Returns one row for each row of `ages` that has a rate. `in_households` is its household population, and
   `households` is the number of households that those people head. The group quarters of `rates` are the launch's and
   do not shrink with the people, so the household population is kept from falling below 0. #}
{% macro households_by_age(ages, rates, read) -%}
    select
        method,
        scenario,
        year,
        county_fips,
        rates.householder_age_start,
        rates.householder_ages,
        greatest(ages.population - rates.in_group_quarters - coalesce(added.people, 0), 0) as in_households,
        in_households * {{ headship_in('year', 'rates') }} as households
    from {{ ages }} as ages
    inner join {{ rates }} as rates using (county_fips, age_start)
    left join {{ read('added_group_quarters') }} as added using (method, scenario, year, county_fips, age_start)
{%- endmacro %}

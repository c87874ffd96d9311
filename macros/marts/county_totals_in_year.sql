{# Each county's population and households in any year, for the stored macros.

   Both macros here name the columns that interpolate_with_bounds is to work on. That macro draws a straight line
   between published years, and adds the stored macro marts.corrections_in, so that a what-if's people count in full
   from their own year. Both take the same arguments:

   - `county_projections` is the mart of that name.
   - `in_year` is the year wanted, as SQL.

   Stored macros keep this SQL, so it must run on DuckDB 1.1. #}


{# Returns one row for each method, scenario and county, with year, population, aged_under_20, aged_65_plus, and the
   population's lower_80, upper_80 and is_extrapolated. #}
{% macro county_population_in_year(county_projections, in_year) -%}
    with published_population as (
        select
            method,
            scenario,
            year,
            county_fips,
            population,
            share_under_20 * population as aged_under_20,
            share_65_plus * population as aged_65_plus,
            lower_80,
            upper_80,
            is_interval_extrapolated
        from {{ county_projections }}
    ),

    population_corrections as (
        select
            method,
            scenario,
            county_fips,
            population,
            population * (age_start < 20)::int as aged_under_20,
            population * (age_start >= 65)::int as aged_65_plus
        from {{ published('corrections_in') }}({{ in_year }})
    )

    select * from (
        {{ interpolate_with_bounds(
            published_rows='published_population',
            corrections='population_corrections',
            keys='county_fips',
            in_year=in_year,
            other_figures=['aged_under_20', 'aged_65_plus']
        ) }}
    )
{%- endmacro %}


{# Returns one row for each method, scenario and county, with year, households, household_population, and the
   households' lower_80, upper_80 and is_extrapolated. #}
{% macro county_households_in_year(county_projections, in_year) -%}
    with published_households as (
        select
            method,
            scenario,
            year,
            county_fips,
            households,
            people_per_household * households as household_population,
            households_lower_80 as lower_80,
            households_upper_80 as upper_80,
            is_interval_extrapolated
        from {{ county_projections }}
    ),

    household_corrections as (
        select
            method,
            scenario,
            county_fips,
            households,
            in_households as household_population
        from {{ published('corrections_in') }}({{ in_year }})
    )

    select * from (
        {{ interpolate_with_bounds(
            published_rows='published_households',
            corrections='household_corrections',
            keys='county_fips',
            in_year=in_year,
            figure='households',
            other_figures=['household_population']
        ) }}
    )
{%- endmacro %}

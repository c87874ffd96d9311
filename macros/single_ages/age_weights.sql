{# The two sets of figures by which the macro split_groups divides a five-year age group.
   In both, `years` is a relation with a column `year`, and `first_age` and `last_age` are SQL for the ages to cover.
   Views and stored macros keep this SQL, so it must run on DuckDB 1.1. #}


{# Gives each age of a county its weight in each year:

       weight = the age profile at that age × the size of the cohort that is then that age

   A cohort born since the single ages were observed has the size 1 here. One that was already 85 or over takes the size
   of the oldest cohort observed. People come and go, so a cohort's size fades toward 1 with time: a size of 1.21 has
   become 1.1 after 30 years.

   `profiles` is a relation like rates.age_profiles.
   Returns one row for each county, pattern_year and age group, with weight_0 to weight_4 for the group's five ages. #}
{% macro county_age_weights(profiles, years, first_age, last_age) -%}
    {#- The years in which the logarithm of a cohort's size halves. Without the fading, the errors in a profile add up
        over the decades, and make some cohorts grow in old age. -#}
    {%- set half_life = 30 -%}
    with ages_by_year as (
        select
            profiles.county_fips,
            profiles.age,
            profiles.profile,
            wanted.year as pattern_year,
            wanted.year - profiles.year as years_since_observed,
            least(profiles.age - years_since_observed, 84) as age_when_observed
        from {{ profiles }} as profiles
        cross join (select distinct year from {{ years }}) as wanted
        where profiles.age between {{ first_age }} and {{ last_age }}
    ),

    weighted_ages as (
        select
            ages.county_fips,
            ages.pattern_year,
            ages.age,
            ages.profile
            * pow(coalesce(cohorts.cohort_size, 1), pow(0.5, abs(ages.years_since_observed) / {{ half_life }}))
                as weight
        from ages_by_year as ages
        left join {{ profiles }} as cohorts
            on ages.county_fips = cohorts.county_fips and ages.age_when_observed = cohorts.age
    )

    select
        county_fips,
        pattern_year,
        age // 5 * 5 as age_start,
        {% for fifth in range(5) %}
            max(case when age % 5 = {{ fifth }} then weight end) as weight_{{ fifth }}{{ ',' if not loop.last }}
        {% endfor %}
    from weighted_ages
    group by county_fips, pattern_year, age_start
{%- endmacro %}


{# Says which ages of each group were born after the launch, and how large their cohorts are in each scenario.

   `later_cohorts` is a relation like rates.later_cohorts.
   Returns one row for each method, scenario, year, county and age group, up to the group that has the youngest people
   born by the launch. The columns are:

     later_ages        How many of the group's ages, from 0 to 5, were born after the launch. They are its youngest.
     size_0 to size_4  The size of the cohort at each of those ages. It is null at the group's other ages. #}
{% macro later_cohorts_by_group(later_cohorts, years, first_age, last_age) -%}
    with groups_by_year as (
        select
            later_cohorts.*,
            wanted.year,
            groups.age_start::int as age_start,
            wanted.year - later_cohorts.launch_year as years_since_launch,
            least(years_since_launch - groups.age_start, 5) as later_ages
        from {{ later_cohorts }} as later_cohorts
        cross join (select distinct year from {{ years }}) as wanted
        cross join range(0, 85, 5) as groups (age_start)
        where groups.age_start between {{ first_age }} and {{ last_age }} and later_ages >= 0
    )

    select
        method,
        scenario,
        year,
        county_fips,
        age_start,
        later_ages,
        -- The list begins with the year after the launch, and lists count from 1.
        {% for fifth in range(5) %}
            case when {{ fifth }} < later_ages then cohort_sizes[years_since_launch - age_start - {{ fifth }}] end
                as size_{{ fifth }}{{ ',' if not loop.last }}
        {% endfor %}
    from groups_by_year
{%- endmacro %}

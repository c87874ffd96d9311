{# Divides each five-year age group among its five single ages.

   People whose ages are already known keep them. The others are divided by five weights, one for each age.
   An age's weight is the first of these that exists:

   1. The cell's own observed share at that age, if the year is the one in which that was observed.
   2. The county's observed share, at the ages whose pattern stays in place (15 to 29, as in a college town).
   3. The share that a smooth curve through the neighboring groups gives, times the cohort's size. That size is how far
      the cohort stood above or below the curve when it was observed, and is 1 if it never was. A cohort that had 24%
      of its group, where the curve gave 20%, has the size 1.2.

   Arguments:
   - `groups` is a relation from the macro with_known_ages. It has the `keys`, county_fips, race, sex, age_start,
     population, and known_0 to known_4, the people already known to be of the group's first to fifth age.
   - `keys` names the columns that tell one projection and year from another, such as 'method, scenario, year'.
   - `years` is a relation whose `year` column has the years of `groups`.
   - `patterns` is a relation like rates.age_patterns: county_fips, race, sex, age, the `year` observed, the age's
     `share` of its group, and cohort_size. Rows of the sex All describe a whole county, and the others one cell.
   - `first_age` and `last_age` are the ages wanted, as SQL.
   - `year` is SQL for the year as of which a row follows the patterns. Where it is null, only the curve is used.

   Returns the rows of `groups` that hold any age wanted, with at_0 to at_4: the people at the group's first to fifth
   age. No age is negative, so the five can sum to more than the group: use them as proportions. They are five columns,
   and not five rows, to spare a window over every single age. The result also has the working columns of the steps.
   Views and stored macros keep this SQL, so it must run on DuckDB 1.1. #}
{% macro split_groups(groups, keys, years, patterns, first_age='first_age', last_age='last_age', year='year') -%}
    {#- A cohort's size is at least this, so that a group whose cohorts were all empty still follows the curve. #}
    {%- set least_cohort_size = 1e-12 -%}
    {#- An age's position in its group. #}
    {%- set fifths = range(5) -%}
    with patterns_of_wanted_groups as not materialized (
        select *, age // 5 * 5 as age_start, age % 5 as fifth
        from {{ patterns }}
        where age between {{ first_age }} - 4 and {{ last_age }} + 4
    ),

    -- For weight 1: one row for each cell whose single ages were observed in a year that is wanted.
    cell_patterns as (
        select
            year as pattern_year,
            county_fips,
            race,
            sex,
            age_start,
            {% for fifth in fifths %}
                max(case when fifth = {{ fifth }} then share end) as cell_share_{{ fifth }}{{ ',' if not loop.last }}
            {% endfor %}
        from patterns_of_wanted_groups
        where sex != 'All' and year in (select year from {{ years }})
        group by year, county_fips, race, sex, age_start
    ),

    -- Each county's ages in each year wanted, with the age that the same cohort had when the county was observed.
    county_ages_by_year as (
        select
            observed.*,
            wanted.year as pattern_year,
            observed.age - (wanted.year - observed.year) as age_when_observed
        from patterns_of_wanted_groups as observed
        cross join (select distinct year from {{ years }}) as wanted
        where observed.sex = 'All'
    ),

    -- For weights 2 and 3: one row for each year, county and group. An age with no cohort_size keeps its share.
    county_patterns as (
        select
            ages.pattern_year,
            ages.county_fips,
            ages.age_start,
            {% for fifth in fifths %}
                max(case when ages.fifth = {{ fifth }} and ages.cohort_size is null then ages.share end)
                    as county_share_{{ fifth }},
                max(case when ages.fifth = {{ fifth }} then coalesce(cohort.cohort_size, 1) end)
                    as cohort_size_{{ fifth }}{{ ',' if not loop.last }}
            {% endfor %}
        from county_ages_by_year as ages
        left join (select * from {{ patterns }} where sex = 'All') as cohort
            on ages.county_fips = cohort.county_fips and ages.age_when_observed = cohort.age
        group by ages.pattern_year, ages.county_fips, ages.age_start
    ),

    -- `people` are those of unknown age, or none if the known people exceed the group. The curve needs one more group
    -- on each side of the groups wanted.
    groups_to_split as (
        select *, greatest(population - known_0 - known_1 - known_2 - known_3 - known_4, 0) as people
        from {{ groups }}
        where age_start between {{ first_age }} - 9 and {{ last_age }} + 5
    ),

    -- Adds the slopes at which the curve meets the younger and the older group.
    groups_with_slopes as (
        {{ with_slopes('groups_to_split', keys ~ ', county_fips, race, sex') }}
    ),

    groups_with_pattern_year as (
        select *, {{ year }} as pattern_year
        from groups_with_slopes
    ),

    -- Drops the extra groups again. edge_slopes gives the slope_in and slope_out that share_by_curve reads.
    groups_with_patterns as (
        select
            *,
            {{ edge_slopes(has_pattern='cohort_size_0 is not null') }}
        from groups_with_pattern_year
        left join county_patterns using (pattern_year, county_fips, age_start)
        left join cell_patterns using (pattern_year, county_fips, race, sex, age_start)
        where age_start between {{ first_age }} - 4 and {{ last_age }}
    ),

    groups_with_weights as (
        select
            *,
            {% for fifth in fifths %}
                coalesce(
                    cell_share_{{ fifth }},
                    county_share_{{ fifth }},
                    {{ share_by_curve(fifth) }}
                    * greatest(coalesce(cohort_size_{{ fifth }}, 1), {{ least_cohort_size }})
                ) as weight_{{ fifth }}{{ ',' if not loop.last }}
            {% endfor %}
        from groups_with_patterns
    )

    select
        *,
        {% for fifth in fifths %}
            greatest(
                known_{{ fifth }}
                + people * weight_{{ fifth }} / (weight_0 + weight_1 + weight_2 + weight_3 + weight_4),
                0
            ) as at_{{ fifth }}{{ ',' if not loop.last }}
        {% endfor %}
    from groups_with_weights
{%- endmacro %}

{# Divides each five-year age group among its five single ages:

       people at an age ∝ the county's age profile × the size of the cohort that is then that age × a smooth curve

   The first two make the age's *weight*. A group's *scale* is its people over the sum of its weights, and the curve
   carries the scale gradually from one group to the next. docs/methods/any-year.md has a worked example.

   Three kinds of people are set apart:

   1. People whose ages are already known keep them.
   2. In the year in which a cell's own single ages were observed, the cell has those.
   3. People born after the launch are kept from affecting those born by it, so that a scenario's fertility cannot
      change children who are already born. In the one group that has both kinds, the earlier-born are counted first,
      as if births had gone on as usual, and the later-born are the rest. Nor does the curve of the earlier-born look
      at any younger group.

   Arguments:
   - `groups` is a relation from the macro with_known_ages. It has the `keys`, county_fips, race, sex, age_start,
     population, and known_0 to known_4, the people already known to be of the group's first to fifth age.
   - `keys` names the columns that tell one projection and year from another, such as 'method, scenario, year'.
   - `years` is a relation whose `year` column has the years of `groups`.
   - `patterns` and `profiles` are relations like rates.age_patterns and rates.age_profiles.
   - `is_projected` says that the rows are the main projection's, with a method and a scenario. Rule 3 applies only
     then, and reads rates.later_cohorts and rates.earlier_born_factors.
   - `first_age` and `last_age` are the ages wanted, as SQL.
   - `year` is SQL for the year as of which a row follows the patterns and profiles. Where it is null, all weights are
     1, and only the curve is used.

   The steps use these columns, in which the digit is an age's position in its group:
   - weight_0 to weight_4 are the ages' weights. A cohort born after the launch is taken to be of size 1 in them.
   - size_0 to size_4 are the true sizes of such cohorts, and later_ages says how many of them the group has.
   - `factor` turns the group's people into those that it would have had with the usual births. It is often null.

   Returns the rows of `groups` that hold any age wanted, with at_0 to at_4: the people at the group's first to fifth
   age. No age is negative, so the five can sum to more than the group: use them as proportions. They are five columns,
   and not five rows, to spare a window over every single age. The result also has the working columns of the steps.
   Views and stored macros keep this SQL, so it must run on DuckDB 1.1. #}
{% macro split_groups(
    groups, keys, years, patterns, profiles, is_projected=false,
    first_age='first_age', last_age='last_age', year='year'
) -%}
    {#- An age's position in its group. #}
    {%- set fifths = range(5) -%}
    {#- The curve needs one more whole group on each side of the groups wanted. #}
    {%- set youngest_needed = first_age ~ ' - 9' -%}
    {%- set oldest_needed = last_age ~ ' + 9' -%}
    -- For rule 2: one row for each cell whose single ages were observed in a year that is wanted.
    with cell_patterns as (
        select
            year as pattern_year,
            county_fips,
            race,
            sex,
            age // 5 * 5 as age_start,
            {% for fifth in fifths %}
                max(case when age % 5 = {{ fifth }} then share end) as cell_share_{{ fifth }}{{ ',' if not loop.last }}
            {% endfor %}
        from {{ patterns }}
        where
            sex != 'All' and age between {{ first_age }} - 4 and {{ last_age }} + 4
            and year in (select year from {{ years }})
        group by year, county_fips, race, sex, age_start
    ),

    county_weights as (
        {{ county_age_weights(profiles, years, youngest_needed, oldest_needed) }}
    ),

    -- For rule 1: `people` are those of unknown age, or none if the known people exceed the group.
    groups_to_split as (
        select
            *,
            {{ year }} as pattern_year,
            greatest(population - known_0 - known_1 - known_2 - known_3 - known_4, 0) as people
        from {{ groups }}
        where age_start between {{ youngest_needed }} and {{ last_age }} + 5
    ),

    -- For rule 3. The columns are null in a group that is older than the youngest people born by the launch.
    groups_with_later_cohorts as (
        {% if is_projected %}
            select * from groups_to_split
            left join ({{ later_cohorts_by_group(published('later_cohorts'), years, youngest_needed, oldest_needed) }})
                using (method, scenario, year, county_fips, age_start)
            left join (
                select * from {{ published('earlier_born_factors') }}
                where year in (select year from {{ years }})
            ) using (method, scenario, year, county_fips, race, sex, age_start)
        {% else %}
            select
                *,
                {% for fifth in fifths %}
                    null::double as size_{{ fifth }},
                {% endfor %}
                null::int as later_ages,
                null::double as factor
            from groups_to_split
        {% endif %}
    ),

    -- usual_people are those that the group would have had if every later-born cohort were of size 1. A scenario of
    -- assumptions may have a factor that gives them. Otherwise they follow from the sizes.
    groups_with_scales as (
        select
            *,
            coalesce(weight_0 + weight_1 + weight_2 + weight_3 + weight_4, 5) as usual_weight,
            {% for fifth in fifths %}
                coalesce(weight_{{ fifth }}, 1) * coalesce(size_{{ fifth }}, 1) {{ '+' if not loop.last }}
            {% endfor %} as actual_weight,
            people * coalesce(factor, usual_weight / actual_weight) as usual_people,
            usual_people / usual_weight as scale,
            age_start = 85 as is_open_ended
        from groups_with_later_cohorts
        left join county_weights using (pattern_year, county_fips, age_start)
    ),

    groups_with_slopes as (
        {{ with_slopes('groups_with_scales', keys ~ ', county_fips, race, sex, is_open_ended') }}
    ),

    -- Drops the extra groups again. usual_0 to usual_4 are the five ages in proportion, given the usual births.
    groups_with_usual_ages as (
        select
            *,
            -- The youngest people born by the launch do not look at the group before theirs.
            case when later_ages < 5 then 1 else slope_in end as used_slope_in,
            {% for fifth in fifths %}
                coalesce(
                    cell_share_{{ fifth }},
                    coalesce(weight_{{ fifth }}, 1) * {{ share_by_curve(fifth, 'used_slope_in') }}
                ) as usual_{{ fifth }}{{ ',' if not loop.last }}
            {% endfor %}
        from groups_with_slopes
        left join cell_patterns using (pattern_year, county_fips, race, sex, age_start)
        where age_start between {{ first_age }} - 4 and {{ last_age }}
    ),

    -- An age has a size_ only if it was born after the launch.
    groups_in_two_parts as (
        select
            *,
            {% for fifth in fifths %}
                case when size_{{ fifth }} is null then usual_{{ fifth }} else 0 end {{ '+' if not loop.last }}
            {% endfor %} as earlier_born_weight,
            {% for fifth in fifths %}
                coalesce(size_{{ fifth }}, 0) * usual_{{ fifth }} {{ '+' if not loop.last }}
            {% endfor %} as later_born_weight,
            least(usual_people * earlier_born_weight / (usual_0 + usual_1 + usual_2 + usual_3 + usual_4), people)
                as earlier_born
        from groups_with_usual_ages
    )

    select
        *,
        {% for fifth in fifths %}
            greatest(
                known_{{ fifth }} + usual_{{ fifth }} * case
                    when size_{{ fifth }} is null then earlier_born / earlier_born_weight
                    else size_{{ fifth }} * (people - earlier_born) / later_born_weight
                end,
                0
            ) as at_{{ fifth }}{{ ',' if not loop.last }}
        {% endfor %}
    from groups_in_two_parts
{%- endmacro %}

{# Turns one year's five-year age groups into a row for each single age. The ages of a group sum to the group.
   The macro split_groups decides each age's part, from the county's age profile and the sizes of its cohorts.

   - `cells` is a relation with the `keys`, county_fips, race, sex, age_start and population, all of one year.
   - `keys` names its other key columns, which include year, such as 'method, scenario, year'.
   - `in_year`, `first_age` and `last_age` are the year and the ages wanted, as SQL. The query stops with a message
     unless they are whole numbers, and the ages make a band that the groups can give.
   - `is_projected` says that the cells are the projection's, and not the history's.
   - `known` may be a relation of people whose single ages are known already: see the macro with_known_ages.

   Returns one row for each of `keys`, county, race, sex and age wanted. The age 85 stands for 85 and over.
   Stored macros keep this SQL, so it must run on DuckDB 1.1. #}
{% macro split_ages(cells, keys, in_year, first_age, last_age, is_projected=false, known=none) -%}
    with cells_with_known_ages as (
        {{ with_known_ages(cells, known) }}
    ),

    -- Adds at_0 to at_4, the people at each group's first to fifth age.
    split_cells as (
        {{ split_groups(
            groups='cells_with_known_ages',
            keys=keys,
            years='(select ' ~ in_year ~ '::int as year)',
            patterns=published('age_patterns'),
            profiles=published('age_profiles'),
            is_projected=is_projected,
            first_age=first_age,
            last_age=last_age
        ) }}
    ),

    one_row_for_each_age as (
        select
            {{ keys }},
            county_fips,
            race,
            sex,
            age_start + unnest([0, 1, 2, 3, 4]) as age,
            unnest([at_0, at_1, at_2, at_3, at_4]) as people_at_age,
            -- This is 1 unless a what-if takes more people from an age than the split gave it. The group's other ages
            -- then lose them. It is 0 for an empty group.
            coalesce(population / nullif(at_0 + at_1 + at_2 + at_3 + at_4, 0), 0) as scale_to_group,
            population as group_population
        from split_cells
    )

    select
        {{ keys }},
        county_fips,
        race,
        sex,
        age,
        -- The group of 85 and over is not divided.
        case when age = 85 then group_population else scale_to_group * people_at_age end as population
    from one_row_for_each_age
    where
        age between {{ first_age }} and least({{ last_age }}, 85)
        and {{ always_checked(is_whole_number(in_year, 'The year') ~ ' and ' ~ is_band(first_age, last_age)) }}
{%- endmacro %}

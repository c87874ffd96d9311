{# Five-year groups into single ages. docs/methods/any-year.md explains the rules. #}

{# At these ages people come and go for college, the forces and first jobs, so a county's pattern stays at its ages. #}
{% macro stays_at_its_age(age) -%}
    {{ age }} between 15 and 29
{%- endmacro %}


{# Each row of `groups` (`keys`, age_start, people) with the slopes, `younger` and `older`, of a monotone cubic
   through the cumulative counts, where it meets those neighbours. Between two groups that is their harmonic mean. #}
{% macro with_slopes(groups, keys) -%}
    select
        *,
        {% for side, step in [('younger', 'lag'), ('older', 'lead')] %}
            coalesce(2 - 2 * people / nullif({{ step }}(people) over by_age + people, 0), 1) as {{ side }}{{ ',' if loop.first }}
        {% endfor %}
    from {{ groups }}
    window by_age as (partition by {{ keys }} order by age_start)
{%- endmacro %}


{# Where `has_pattern`, a group that lacks a comparable neighbour on one side runs on straight from the other.
   Otherwise a college's students would make 14-year-olds of those aged 10. #}
{% macro edge_slopes(has_pattern) -%}
    case when {{ has_pattern }} and age_start in (0, 30) then 2 - older else younger end as slope_in,
    case when {{ has_pattern }} and age_start in (10, 80) then 2 - younger else older end as slope_out
{%- endmacro %}


{# The cubic's share for the group's age number `fifth`, from 0 to 4: what it gets of each Hermite term. #}
{% macro share_by_curve(fifth) -%}
    (
        {{ [13, 31, 37, 31, 13][fifth] }} + {{ [16, 2, -6, -8, -4][fifth] }} * slope_in
        + {{ [-4, -8, -6, 2, 16][fifth] }} * slope_out
    ) / 125
{%- endmacro %}


{# The `cells` (method, scenario, year, county_fips, race, sex, age_start), with known_0 to known_4: the people of
   `known`, who have an age too, by their place in the group. They are set aside while the others are split. #}
{% macro with_known_ages(cells, known=none) -%}
    {%- set keys = 'method, scenario, year, county_fips, race, sex, age_start' -%}
    select
        cells.*
        {%- for fifth in range(5) %}, {{ 'coalesce(known_' ~ fifth ~ ', 0)' if known else 0 }} as known_{{ fifth }}{% endfor %}
    from {{ cells }} as cells
    {% if known %}
        left join (
            select
                {{ keys }}
                {%- for fifth in range(5) %}, sum(case when age % 5 = {{ fifth }} then people end) as known_{{ fifth }}{% endfor %}
            from {{ known }}
            group by {{ keys }}
        ) as known using ({{ keys }})
    {% endif %}
{%- endmacro %}


{# The rows of `groups` that hold first_age to last_age, with at_0 to at_4, in proportion to their five ages.
   `groups` is from with_known_ages, and has `keys`. `years` has their years, and `patterns` is rates.age_patterns,
   which a row follows as of its `year`, and not at all if that is null. Five columns spare a window over every
   single age. #}
{% macro split_groups(groups, keys, years, patterns, first_age='first_age', last_age='last_age', year='year') -%}
    {%- set fifths = range(5) -%}
    with patterns as not materialized (
        select *, age // 5 * 5 as age_start, age % 5 as fifth from {{ patterns }}
        where age between {{ first_age }} - 4 and {{ last_age }} + 4
    ),

    launch_patterns as (
        select
            year as pattern_year, county_fips, race, sex, age_start
            {%- for fifth in fifths %}, max(case when fifth = {{ fifth }} then share end) as own_{{ fifth }}{% endfor %}
        from patterns
        where sex != 'All' and year in (select year from {{ years }})
        group by year, county_fips, race, sex, age_start
    ),

    county_patterns as (
        select
            here.pattern_year,
            here.county_fips,
            here.age_start
            {%- for fifth in fifths %},
                max(case when fifth = {{ fifth }} and here.cohort_size is null then here.share end) as kept_{{ fifth }},
                max(case when fifth = {{ fifth }} then coalesce(cohort.cohort_size, 1) end) as cohort_{{ fifth }}
            {%- endfor %}
        from (
            select patterns.*, years.year as pattern_year, age - (years.year - patterns.year) as age_then
            from patterns cross join (select distinct year from {{ years }}) as years
            where sex = 'All'
        ) as here
        left join (select * from {{ patterns }} where sex = 'All') as cohort
            on here.county_fips = cohort.county_fips and here.age_then = cohort.age
        group by here.pattern_year, here.county_fips, here.age_start
    ),

    to_split as (
        select *, greatest(population{% for fifth in fifths %} - known_{{ fifth }}{% endfor %}, 0) as people
        from {{ groups }}
        where age_start between {{ first_age }} - 9 and {{ last_age }} + 5
    ),

    sloped as (
        {{ with_slopes('to_split', keys ~ ', county_fips, race, sex') }}
    ),

    weighed as (
        select
            *,
            {{ edge_slopes('cohort_0 is not null') }}
            {%- for fifth in fifths %},
                -- The least of weights leaves the curve to a group whose cohorts were all empty.
                coalesce(
                    own_{{ fifth }},
                    kept_{{ fifth }},
                    {{ share_by_curve(fifth) }} * greatest(coalesce(cohort_{{ fifth }}, 1), 1e-12)
                ) as weight_{{ fifth }}
            {%- endfor %}
        from (select *, {{ year }} as pattern_year from sloped) as dated
        left join county_patterns using (pattern_year, county_fips, age_start)
        left join launch_patterns using (pattern_year, county_fips, race, sex, age_start)
        where age_start between {{ first_age }} - 4 and {{ last_age }}
    )

    select
        *
        {%- for fifth in fifths %},
            greatest(known_{{ fifth }} + people * weight_{{ fifth }} / (weight_{{ fifths | join(' + weight_') }}), 0)
                as at_{{ fifth }}
        {%- endfor %}
    from weighed
{%- endmacro %}


{# The single ages from first_age to last_age of these `cells` of in_year. #}
{% macro split_ages(cells, keys, known=none) -%}
    with ages as (
        select
            {{ keys }},
            county_fips,
            race,
            sex,
            age_start + unnest([0, 1, 2, 3, 4]) as age,
            -- If more leave an age than the split gave it, the rest of its group makes up for them.
            coalesce(population / nullif(at_0 + at_1 + at_2 + at_3 + at_4, 0), 0) as scale,
            unnest([at_0, at_1, at_2, at_3, at_4]) as at_age,
            population as everyone
        from ({{ split_groups(
            '(' ~ with_known_ages(cells, known) ~ ')', keys, '(select in_year::int as year)', published('age_patterns')
        ) }})
    )

    select {{ keys }}, county_fips, race, sex, age, case when age = 85 then everyone else scale * at_age end as population
    from ages
    where
        age between first_age and least(last_age, 85)
        and {{ always_checked(is_whole_number('in_year', 'The year') ~ ' and ' ~ is_band('first_age', 'last_age')) }}
{%- endmacro %}


{# Stops on a band that the groups cannot give. From 99 on, a last age is taken to mean "and over" as 85 does. #}
{% macro is_band(first_age, last_age) -%}
    case
        when {{ first_age }} between 0 and least({{ last_age }}, 85) and {{ last_age }} not between 86 and 98
            then {{ is_whole_number(first_age, 'first_age') }} and {{ is_whole_number(last_age, 'last_age') }}
        else error(
            'first_age is from 0 to 85, and at most last_age. 85 stands for 85 and over, which cannot be divided: '
            || 'end at 84, or at 85 for all older ages.'
        )
    end
{%- endmacro %}

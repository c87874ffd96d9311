{# Five-year groups into single ages. docs/methods/any-year.md explains the rules. #}

{# At these ages people come and go for college, the forces and first jobs, so a county's pattern stays at its ages. #}
{% macro stays_at_its_age(age) -%}
    {{ age }} between 15 and 29
{%- endmacro %}


{# Each row of `groups` (`keys`, age_start, people) with the slopes at its edges of a monotone cubic through the
   cumulative counts. Between two groups that is their harmonic mean.

   Where `has_pattern`, a group that lacks a comparable neighbour on one side runs on straight from the other.
   Otherwise a college's students would make 14-year-olds of those aged 10. #}
{% macro with_slopes(groups, keys, has_pattern) -%}
    select
        * exclude (younger, older),
        case when {{ has_pattern }} and age_start in (0, 30) then 2 - older else younger end as slope_in,
        case when {{ has_pattern }} and age_start in (10, 80) then 2 - younger else older end as slope_out
    from (
        select
            *,
            {% for side, step in [('younger', 'lag'), ('older', 'lead')] %}
                coalesce(2 - 2 * people / nullif({{ step }}(people) over by_age + people, 0), 1)
                    as {{ side }}{{ ',' if loop.first }}
            {% endfor %}
        from {{ groups }}
        window by_age as (partition by {{ keys }} order by age_start)
    )
{%- endmacro %}


{# The cubic's share for the group's age number `fifth`, from 0 to 4: what it gets of each Hermite term. #}
{% macro share_by_curve(fifth) -%}
    (
        {{ [13, 31, 37, 31, 13][fifth] }} + {{ [16, 2, -6, -8, -4][fifth] }} * slope_in
        + {{ [-4, -8, -6, 2, 16][fifth] }} * slope_out
    ) / 125
{%- endmacro %}


{# The ages from first_age to last_age in in_year. `groups` has `keys`, county_fips, race, sex, age_start, `everyone`,
   and known_0 to known_4: those among them whose ages are known already, by their place in the group.
   A group's five ages are five columns until the end, which spares a window over every single age. #}
{% macro split_ages(groups, keys) -%}
    {%- set fifths = range(5) -%}
    with patterns as not materialized (
        select *, age // 5 * 5 as age_start, age % 5 as fifth from {{ published('age_patterns') }}
        where age between first_age - 4 and last_age + 4
    ),

    launch_patterns as (
        select
            county_fips, race, sex, age_start
            {%- for fifth in fifths %}, max(case when fifth = {{ fifth }} then share end) as own_{{ fifth }}{% endfor %}
        from patterns
        where sex != 'All' and year = in_year
        group by county_fips, race, sex, age_start
    ),

    county_patterns as (
        select
            here.county_fips,
            here.age_start
            {%- for fifth in fifths %},
                max(case when fifth = {{ fifth }} and here.cohort_size is null then here.share end) as kept_{{ fifth }},
                max(case when fifth = {{ fifth }} then coalesce(cohort.cohort_size, 1) end) as cohort_{{ fifth }}
            {%- endfor %}
        from patterns as here
        left join (select * from {{ published('age_patterns') }} where sex = 'All') as cohort
            on here.county_fips = cohort.county_fips and here.age - (in_year - here.year) = cohort.age
        where here.sex = 'All'
        group by here.county_fips, here.age_start
    ),

    to_split as (
        select *, greatest(everyone{% for fifth in fifths %} - known_{{ fifth }}{% endfor %}, 0) as people
        from {{ groups }}
        left join county_patterns using (county_fips, age_start)
        where age_start between first_age - 9 and last_age + 5
    ),

    sloped as (
        {{ with_slopes('to_split', keys ~ ', county_fips, race, sex', 'cohort_0 is not null') }}
    ),

    weighed as (
        select
            *
            {%- for fifth in fifths %},
                -- The least of weights leaves the curve to a group whose cohorts were all empty.
                coalesce(
                    own_{{ fifth }},
                    kept_{{ fifth }},
                    {{ share_by_curve(fifth) }} * greatest(coalesce(cohort_{{ fifth }}, 1), 1e-12)
                ) as weight_{{ fifth }}
            {%- endfor %}
        from sloped
        left join launch_patterns using (county_fips, race, sex, age_start)
        where age_start between first_age - 4 and last_age
    ),

    split as (
        select
            *
            {%- for fifth in fifths %},
                greatest(known_{{ fifth }} + people * weight_{{ fifth }} / (weight_{{ fifths | join(' + weight_') }}), 0)
                    as at_{{ fifth }}
            {%- endfor %}
        from weighed
    ),

    ages as (
        select
            {{ keys }},
            county_fips,
            race,
            sex,
            age_start + unnest([{{ fifths | join(', ') }}]) as age,
            -- If more leave an age than the split gave it, the rest of its group makes up for them.
            coalesce(everyone / nullif(at_{{ fifths | join(' + at_') }}, 0), 0) as scale,
            unnest([at_{{ fifths | join(', at_') }}]) as people,
            everyone
        from split
    )

    select {{ keys }}, county_fips, race, sex, age, case when age = 85 then everyone else scale * people end as population
    from ages
    -- An argument of range is worked out even where no row is left to test.
    where age between first_age and least(last_age, 85) and exists (from range({{ is_band('first_age', 'last_age') }}::int))
{%- endmacro %}


{# Stops on a band that the groups cannot give. From 99 on, a last age is taken to mean "and over" as 85 does. #}
{% macro is_band(first_age, last_age) -%}
    case
        when {{ first_age }} between 0 and least({{ last_age }}, 85) and {{ last_age }} not between 86 and 98 then true
        else error(
            'first_age is from 0 to 85, and at most last_age. 85 stands for 85 and over, which cannot be divided: '
            || 'end at 84, or at 85 for all older ages.'
        )
    end
{%- endmacro %}

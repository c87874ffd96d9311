{# Estimates a county's single ages from its five-year groups alone, for a county whose files have no single ages.

       people at an age ∝ survivors to that age × a smooth curve through (each group's people / its survivors)

   The group 15-19 is the exception. Hardly anyone leaves home before 18, so a curve would turn a college's students
   into children. Ages 15 to 17 therefore stay near the size of the ages 10 to 14, and ages 18 and 19 take the rest.
   With 500 children aged 10-14 and 1,000 people aged 15-19, the five ages get 110, 110, 110, 290 and 380.

   - `groups` is a relation with county_fips, year, age_start and people, with all of a county's groups in one year.
   - `survival` is a relation from the macro survival_by_age.

   Returns one row for each county and age under 85, with year and people. #}
{% macro estimate_single_ages(groups, survival) -%}
    {#- Ages 15 to 17 follow this share of the gap between the groups 10-14 and 15-19. Age 18 has the second share of
        what is left, and age 19 the rest. Both shares are round figures that fit the counties of Vintage 2024. -#}
    {%- set gap_share_before_18 = 0.1 -%}
    {%- set excess_share_at_18 = 0.4 -%}
    {#- Where the group 15-19 is very small, each of ages 15 to 17 has at most this share of it. That leaves some people
        for ages 18 and 19. -#}
    {%- set largest_share_before_18 = 0.25 -%}
    with survivors_by_group as (
        select
            age // 5 * 5 as age_start,
            sum(survivors) as survivors
        from {{ survival }}
        group by age_start
    ),

    scaled_groups as (
        select
            county_fips,
            year,
            age_start,
            groups.people,
            lag(groups.people) over (partition by county_fips order by age_start) as younger_people,
            groups.people / survivors_by_group.survivors as scale,
            -- The curve does not cross from children to young adults.
            age_start < 15 as is_childhood
        from {{ groups }} as groups
        inner join survivors_by_group using (age_start)
    ),

    groups_with_slopes as (
        {{ with_slopes('scaled_groups', 'county_fips, is_childhood') }}
    ),

    -- `weights` lists the group's five ages in proportion, before any allowance for deaths.
    groups_with_weights as (
        select
            *,
            least(
                (younger_people + {{ gap_share_before_18 }} * (people - younger_people)) / 5,
                {{ largest_share_before_18 }} * people
            ) as before_18,
            people - 5 * before_18 as excess,
            case
                when age_start = 15
                    then [
                        before_18, before_18, before_18,
                        before_18 + {{ excess_share_at_18 }} * excess,
                        before_18 + (1 - {{ excess_share_at_18 }}) * excess
                    ]
                else [{% for fifth in range(5) %}{{ share_by_curve(fifth) }}{{ ', ' if not loop.last }}{% endfor %}]
            end as weights
        from groups_with_slopes
    ),

    weighted_ages as (
        select
            groups.county_fips,
            groups.year,
            groups.age_start,
            groups.people as group_people,
            survival.age,
            survival.survivors * groups.weights[survival.age % 5 + 1] as weight
        from groups_with_weights as groups
        inner join {{ survival }} as survival on groups.age_start = survival.age // 5 * 5
    )

    select
        county_fips,
        year,
        age,
        coalesce(group_people * weight / nullif(sum(weight) over (partition by county_fips, age_start), 0), 0) as people
    from weighted_ages
{%- endmacro %}

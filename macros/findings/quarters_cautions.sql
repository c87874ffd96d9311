{# Says which places have a prison, a campus or a base that matters to their projection. Where the types of group
   quarters are known, those decide. Elsewhere the residents' ages and sexes are the only signs.
   The finding quarters_places calls this macro, and so do the pages for a warehouse of an earlier release.

     places  One row for each place, as of the launch year: level, area, population, share_20_to_24,
             men_per_woman_20_to_54, in_group_quarters, has_types, in_prisons, in_dormitories and in_barracks.

   Returns one row for each place and check_name that applies to it, with the figure behind it as `value`. #}
{% macro quarters_cautions(places) -%}
    {#- A type is named if it has this many people, and this share of the place's people. A county's own jail seldom
        holds over 1%. Most students and members of the military live off campus or off base, so their quarters are only
        a part of them. These limits are judgments. -#}
    {%- set fewest_of_a_type = 250 -%}
    {%- set least_share_of_a_type = 0.02 -%}
    {#- Group quarters of other or unknown types are named if they hold over this share of the place's people. -#}
    {%- set large_share = 0.05 -%}
    {#- The nation has about one man for each woman at ages 20 to 54.
        Among fewer than 1,000 people, odd ratios are ordinary. -#}
    {%- set prison_sex_ratio = 1.4 -%}
    {%- set fewest_people_for_signs = 1000 -%}
    with by_type as (
        select
            level,
            area,
            unnest(['has_prison', 'has_campus', 'has_base']) as check_name,
            unnest([in_prisons, in_dormitories, in_barracks]) as value,
            greatest({{ fewest_of_a_type }}, {{ least_share_of_a_type }} * population) as least_people
        from {{ places }}
    ),

    named_types as (
        select level, area, check_name, value from by_type
        where value >= least_people
    ),

    -- A place with no type to name gets the first of these that applies.
    other_places as (
        select
            level,
            area,
            case
                when in_group_quarters > {{ large_share }} * population then 'large_group_quarters'
                when has_types or population < {{ fewest_people_for_signs }} then null
                when {{ looks_like_college('population', 'share_20_to_24') }} then 'signs_of_campus'
                when men_per_woman_20_to_54 > {{ prison_sex_ratio }} then 'signs_of_prison'
            end as check_name,
            case check_name
                when 'large_group_quarters' then in_group_quarters
                when 'signs_of_campus' then 100 * share_20_to_24
                when 'signs_of_prison' then men_per_woman_20_to_54
            end as value
        from {{ places }}
        anti join named_types using (level, area)
    )

    select level, area, check_name, value from named_types
    union all
    select level, area, check_name, value from other_places
    where check_name is not null
{%- endmacro %}

{# Tells apart the two reasons why one age has more people than the next: the age itself, and the cohort that has it.

       people at an age = the county's age profile at that age × the size of the cohort that is then that age

   The *age profile* is how many people a cohort of size 1 has at each age, as it passes through the county. It has a
   college's peak, and the fall at old ages. It is the running product of *one-year ratios*: a cohort's people at an
   age, over its people a year earlier. A *cohort's size* is its observed people over the profile at its age then.
   The three youngest cohorts average 1.

   A county with no observed ratios takes the survival ratio in their place. At ages 18 to 29, where people come and go,
   it takes the ratio of neighboring ages in its one year, which keeps a college's peak at its ages.

   - `observed_ages` has county_fips, year, age and people, in one year for each county. It may lack a county, or an age
     that has nobody.
   - `launch_groups` has county_fips, year, age_start and people, for every county and age group in the launch year.
     A county with no observed ages has them estimated from these.
   - `one_year_ratios` has county_fips, age and ratio. It may lack a county.
   - `death_rates` is as for the macro survival_by_age.

   Returns one row for each county and age under 85, with `year`, is_observed, profile and cohort_size.
   The model county_age_profiles calls this macro, and so does Python for a warehouse of an earlier release. #}
{% macro learn_age_profiles(observed_ages, launch_groups, one_year_ratios, death_rates) -%}
    {#- This many people are added to both sides of a ratio of neighboring ages, to calm it in a small county. -#}
    {%- set calming_people = 20 -%}
    {#- Every cohort is given this many more people, so that an age with nobody in it does not stay empty for good. -#}
    {%- set least_people = 0.5 -%}
    with survival as (
        {{ survival_by_age(death_rates) }}
    ),

    observed_counties as (
        select distinct county_fips, year from {{ observed_ages }}
    ),

    groups_of_other_counties as (
        select * from {{ launch_groups }}
        anti join observed_counties using (county_fips)
    ),

    single_ages as (
        select county_fips, year, age, coalesce(observed_ages.people, 0) as people, true as is_observed
        from observed_counties
        cross join survival
        left join {{ observed_ages }} as observed_ages using (county_fips, year, age)

        union all

        select county_fips, year, age, people, false as is_observed
        from ({{ estimate_single_ages('groups_of_other_counties', 'survival') }})
    ),

    with_ratios as (
        select
            single_ages.*,
            case
                when one_year_ratios.ratio is not null then one_year_ratios.ratio
                when age between 18 and 29
                    then (people + {{ calming_people }}) / (lag(people) over by_age + {{ calming_people }})
                else survival.survival_ratio
            end as ratio
        from single_ages
        inner join survival using (age)
        left join {{ one_year_ratios }} as one_year_ratios using (county_fips, age)
        window by_age as (partition by county_fips order by age)
    ),

    -- What one child aged 0 has become by each age, and so how many such children each cohort amounts to.
    with_products as (
        select
            *,
            product(ratio) over (partition by county_fips order by age) as people_per_infant,
            (people + {{ least_people }}) / people_per_infant as infants
        from with_ratios
    ),

    with_usual_cohort as (
        select
            *,
            avg(case when age < 3 then infants end) over (partition by county_fips) as usual_infants
        from with_products
    )

    select
        county_fips,
        year::int as year,
        age,
        is_observed,
        usual_infants * people_per_infant as profile,
        infants / usual_infants as cohort_size
    from with_usual_cohort
{%- endmacro %}

-- A cohort has the number of the step before until it enters its next age group, and from then on that of the step
-- after, since a step takes deaths and gives births just there. So each row counts while its people are in its group.
with near as (
    select
        *,
        (in_year - year)::int as years_on,
        -- The other step around in_year, and the age of these people then.
        case when year <= in_year then later_year else earlier_year end as other_year,
        not is_group_quarters and age < 85 as grows_older,
        age + other_year - year as other_age,
        greatest(1 - abs(years_on) / abs(other_year - year), 0) as nearness,
        age + years_on between age_start and age_start + 4 as is_in_its_group
    from {{ published('adjustment_steps') }}
    where year between in_year - 4 and in_year + 4
),

weighed as (
    select
        *,
        case
            when nearness = 0 then 0
            when grows_older and other_age not between age_start and age_start + 4 then is_in_its_group::int
            -- The open group fills as fast as those on their way to it arrive.
            when age = 85 and years_on < 0 and not is_group_quarters
                then coalesce(
                    sum(bound_for_open_group * case when age = 85 then 1 - nearness else (not is_in_its_group)::int end)
                        over one_sex
                    / nullif(sum(bound_for_open_group) over one_sex, 0),
                    nearness
                )
            else nearness
        end as weight
    from (
        select
            *,
            abs(people) * (years_on > 0 and nearness > 0 and other_age >= 85 and not is_group_quarters)::int
                as bound_for_open_group
        from near
    ) as with_the_oldest
    window one_sex as (partition by method, scenario, county_fips, race, sex)
),

counted as (
    select
        weighed.* exclude (age, people),
        case
            when weighed.grows_older and weighed.weight > 0 then weighed.age + weighed.years_on else weighed.age
        end as age,
        weighed.people * weighed.weight as people,
        weighed.people * (weighed.weight - coalesce(line.weight, 0)) as correction
    from weighed
    left join {{ published('year_weights') }}(in_year) as line using (method, scenario, year)
)

select
    method,
    scenario,
    county_fips,
    race,
    sex,
    age_start,
    age,
    sum(people) as people,
    sum(correction) as correction,
    sum(counted.correction * (not is_group_quarters)::int) as correction_in_households,
    sum(counted.correction * headship_rate) as correction_of_households,
    sum(counted.people * is_group_quarters::int) as in_group_quarters,
    in_year::int as year
from counted
semi join {{ published('year_weights') }}(in_year) using (method, scenario)
group by method, scenario, county_fips, race, sex, age_start, age

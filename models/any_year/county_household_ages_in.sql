with parts as (
    select
        method,
        scenario,
        county_fips,
        age_start,
        age_group,
        weight * households as households
    from {{ weighted('county_household_ages') }}

    union all

    select
        method,
        scenario,
        county_fips,
        age_start,
        null,
        households
    from {{ published('corrections_in') }}(in_year)
),

-- A five-year group belongs to the householders' group that starts at it, or last before it.
placed as (
    select
        * exclude (age_start),
        max(case when age_group is not null then age_start end)
            over (partition by method, scenario, county_fips order by age_start) as first_age
    from parts
)

select
    method,
    scenario,
    in_year::int as year,
    county_fips,
    first_age as age_start,
    max(age_group) as age_group,
    greatest(sum(households), 0) as households
from placed
where first_age is not null
group by method, scenario, county_fips, first_age

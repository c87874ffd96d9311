-- The stored macro marts.county_household_ages_in(in_year): each county's households by the age of the householder, in
-- any year. They lie on a straight line between published years, plus the corrections that make a what-if count in
-- full from its own year.
-- One row for each method, scenario, county and householders' age group, such as 15-24.

-- The rows of the published years on either side of in_year, each with its `weight` on the line.
with weighted_households as (
    {{ rows_around_year(published('county_household_ages'), 'in_year') }}
),

-- The line is by householders' age group. The corrections are by five-year group, and have no age_group.
line_and_corrections as (
    select
        method,
        scenario,
        county_fips,
        age_start,
        age_group,
        weight * households as households
    from weighted_households

    union all

    select
        method,
        scenario,
        county_fips,
        age_start,
        null as age_group,
        households
    from {{ published('corrections_in') }}(in_year)
),

-- A five-year group belongs to the last householders' group that starts at or before it. Children belong to none.
in_householder_groups as (
    select
        method,
        scenario,
        county_fips,
        age_group,
        households,
        max(case when age_group is not null then age_start end)
            over (partition by method, scenario, county_fips order by age_start) as householder_age_start
    from line_and_corrections
)

select
    method,
    scenario,
    in_year::int as year,
    county_fips,
    householder_age_start as age_start,
    -- Only the line's rows have the label, so max picks it out.
    max(age_group) as age_group,
    -- A what-if's negative correction takes a group no lower than zero.
    greatest(sum(households), 0) as households
from in_householder_groups
where householder_age_start is not null
group by method, scenario, county_fips, householder_age_start

{{ config(meta={'is_large': true}) }}

with ages as (
    {{ every_county_age() }}
),

by_age as (
    {{ households_by_age('ages', published('household_rates'), stored) }}
)

select
    method,
    scenario,
    year,
    county_fips,
    householder_age_start as age_start,
    householder_ages as age_group,
    sum(households) as households
from by_age
where householder_age_start is not null
group by method, scenario, year, county_fips, householder_age_start, householder_ages

{{ config(meta={'is_large': true}) }}

with cells as (
    {{ under_scenarios() }}
)

select
    method,
    scenario,
    year,
    county_fips,
    race,
    sex,
    age_start,
    age_group,
    population
from cells

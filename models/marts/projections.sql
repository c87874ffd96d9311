{{ config(meta={'is_large': true}) }}

with cells as (
    {{ every_cell() }}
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

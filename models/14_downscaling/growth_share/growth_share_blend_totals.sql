with regular_years as (
    select year from {{ ref('published_years') }}
    where is_regular
)

select
    scenario,
    year,
    left(county_fips, 2) as state_fips,
    county_fips,
    list_sum(population) as population
from {{ ref('scenario_county_ages') }}
where
    method = 'blend'
    and year in (from regular_years)
    and (scenario = 'uncontrolled' or scenario in (from {{ ref('downscaled_scenarios') }}))

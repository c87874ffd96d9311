-- The blend's county totals, which the method growth_share starts from. Their sums are the totals that the method
-- divides among counties, and their first years are its default base projection.
-- One row for each scenario, regular published year and county.
-- The scenarios are `uncontrolled` and those of downscaled_scenarios, whose controls are all wider than a county.

with regular_years as (
    select year from {{ ref('published_years') }}
    where is_regular
)

select
    scenario,
    year,
    left(county_fips, 2) as state_fips,
    county_fips,
    list_sum(population) as population  -- the input has a list of the 18 age groups
from {{ ref('scenario_county_ages') }}
where
    method = 'blend'
    and year in (from regular_years)
    and (scenario = 'uncontrolled' or scenario in (from {{ ref('downscaled_scenarios') }}))

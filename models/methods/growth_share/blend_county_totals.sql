select
    scenario,
    year,
    left(county_fips, 2) as state_fips,
    county_fips,
    sum(population) as population
from {{ ref('scenario_county_ages') }}
where
    method = 'blend'
    and (scenario = 'uncontrolled' or scenario in (from {{ ref('downscaled_scenarios') }}))
group by all

select
    scenario,
    year,
    left(county_fips, 2) as state_fips,
    county_fips,
    sum(population) as population
from {{ ref('scenario_county_ages') }}
where
    method = 'blend'
    and year in (select years.year from {{ ref('published_years') }} as years where years.is_regular)
    and (scenario = 'uncontrolled' or scenario in (from {{ ref('downscaled_scenarios') }}))
group by all

-- The copy of scenario_county_races that a compact warehouse keeps, for the view marts.county_race_projections.
-- To save room, it leaves out the counties that a what-if inherits. The macro every_county_race puts them back.
-- One row for each method, scenario, year, county and race.

with stored_counties as (
    select * from {{ ref('scenario_routes') }}
    where scenario = source_scenario
)

select
    method,
    scenario,
    sums.year,
    county_race_id,
    sums.population,
    sums.lower_80,
    sums.upper_80
from {{ ref('scenario_county_races') }} as sums
inner join {{ ref('county_races') }} using (county_race_id)
semi join stored_counties using (method, scenario, county_fips)
order by county_race_id, method, scenario

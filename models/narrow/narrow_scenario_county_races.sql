-- The copy of scenario_county_races from which marts.county_race_projections gets each county's people by race.
-- To save room, it leaves out the counties that a what-if inherits from its base. The macro every_county_race puts
-- them back.
-- One row for each method, scenario, year, county and race. lower_80 and upper_80 are a method's own low and high
-- projections, or null.
-- Only a compact warehouse has this table. Its large marts are views, which reach it through the macro `stored`.

-- The counties whose people are worked out under the scenario itself. For a county that a what-if inherits,
-- `source_scenario` is the what-if's base.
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

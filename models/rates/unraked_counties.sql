-- The counties whose people under a scenario are not their past trends times their state's factors.
-- One row for each method, scenario and such county.

select
    method,
    scenario,
    county_fips
from ({{ separate_counties(ref('scenario_routes')) }}) as counties
order by all

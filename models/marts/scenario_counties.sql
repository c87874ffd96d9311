-- The counties that a scenario singles out, by a control of their own or by an adjustment.
-- One row for each scenario and such county. A what-if also lists the counties that its base controls.

select distinct
    scenario,
    county_fips,
    if(route = 'county_control', 'controlled', 'adjusted') as treatment
from {{ ref('scenario_routes') }}
where route in ('county_control', 'what_if')
order by all

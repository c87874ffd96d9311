-- Publishes the counties that a scenario singles out. `treatment` is `controlled` for a county that has a control of
-- its own, and `adjusted` for one where a what-if adds or removes people.
-- One row for each scenario and such county. A what-if also lists the counties that its base controls, which are
-- `controlled` unless it adjusts them.

select distinct
    scenario,
    county_fips,
    if(route = 'county_control', 'controlled', 'adjusted') as treatment
-- The routes repeat for each method, which `distinct` undoes.
from {{ ref('scenario_routes') }}
where route in ('county_control', 'what_if')
order by all

-- Publishes the counties whose people under a scenario are not their past trends times their state's raking factors.
-- The report reads this to know whose cells it cannot work out from those factors.
-- One row for each method, scenario and such county.

-- The macro keeps the counties whose route is not `factors`.
with counties_with_separate_cells as (
    {{ separate_counties(ref('scenario_routes')) }}
)

select
    method,
    scenario,
    county_fips
from counties_with_separate_cells
order by all

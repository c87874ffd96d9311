-- Publishes the counties whose people under a scenario are not their past trends times their state's raking factors.
-- The report reads this to know whose cells it cannot work out from those factors.
-- One row for each method, scenario and such county.

-- The macro keeps the counties whose route is not `factors`: those that have separate cells, because of a control of
-- their own, a share of a total that is met by migration, assumptions or a what-if.
with counties_with_separate_cells as (
    {{ separate_counties(ref('scenario_routes')) }}
)

select
    method,
    scenario,
    county_fips
from counties_with_separate_cells
order by all

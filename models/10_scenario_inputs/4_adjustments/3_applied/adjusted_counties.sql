-- The counties that each what-if changes. Every other county keeps the figures of the base scenario.
-- One row for each what-if and county that an adjustment names, or that its movers go to.

select
    scenario,
    county_fips
from {{ ref('adjustments') }}

union

-- A destination outside the history is not projected.
select
    scenario,
    to_fips as county_fips
from {{ ref('adjustment_moves') }}
where is_in_history

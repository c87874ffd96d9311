-- The stored macro marts.year_weights(in_year): how much each published year counts in any year, on the straight line
-- between the two that lie on either side. With 2025 and 2030 published, 2027 is 0.6 of 2025 and 0.4 of 2030.
-- The other stored macros interpolate with these weights.
-- One row for each method, scenario and published year that counts. A scenario that does not reach in_year has none.

-- Scenarios differ in their published years. national_projections is the smallest mart that lists them all. If in_year
-- is itself published, the macro gives that year alone, with the weight 1.
with weights as (
    {{ weigh_years(published('national_projections'), 'method, scenario', 'in_year') }}
)

select
    method,
    scenario,
    year,
    weight
from weights

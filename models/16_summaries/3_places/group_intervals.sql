-- The 80% bounds of the total population of each state, each area and the nation.
-- One row for each method that has intervals, scenario, year and such place (level and area).
-- `is_extrapolated` marks a year past the longest horizon at which errors were measured.

-- The macro gives each county's total its bounds.
with counties as (
    {{ with_bounds(ref('county_totals'), ref('widths')) }}
),

-- The macro sums the counties of each state, area and the nation (county_groups lists them). The counties' distances to
-- their bounds combine with a correlation of 0.35 within a state and 0.07 between states, so they partly cancel.
group_sums as (
    {{ sum_counties(
        counties='counties', members=ref('county_groups'), keys='method, scenario, year', people='population'
    ) }}
)

select
    method,
    scenario,
    year,
    level,
    area,
    lower_80,
    upper_80,
    is_extrapolated
from group_sums
-- The flag is null in a method that has no intervals, or that has low and high projections of its own.
where is_extrapolated is not null

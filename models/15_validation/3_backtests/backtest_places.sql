-- The backtests' projections that are scored, for every kind of place, with their bounds and what was observed.
-- One row for each method, launch year, year, level, area and part.
-- At the levels county, county_age and county_race, `area` is the county and `part` is 'All', an age_start or a race.
-- The levels state, area and nation have totals only, and no part, size_class or growth_tenth.
-- size_class is a county's range of population at the launch. growth_tenth is its rank by growth in the decade before,
-- from 1 (the lowest tenth) to 10.
--
-- A county `is_shared_out` if it did not exist at the launch, so that its people were a share of an older county's.
-- That share comes from later years, so the county's backtest has seen the future and is not scored.

{{ config(materialized='step_view') }}

with parts as not materialized (
    select * from {{ ref('backtest_parts') }}
),

county_totals as (
    select
        method,
        launch_year,
        year,
        county_fips,
        projected,
        actual,
        lower_80,
        upper_80,
        is_extrapolated,
        is_shared_out::int as counties_shared_out
    from parts
    where level = 'county'
),

-- The macro sums the counties of each state, area and the nation (county_groups lists them). The counties' distances to
-- their bounds combine with a correlation of 0.35 within a state and 0.07 between states, so they partly cancel.
-- `people` names the figure that has the bounds, and `others` are only summed.
group_totals as (
    {{ sum_counties(
        counties='county_totals',
        members=ref('county_groups'),
        keys='method, launch_year, year',
        people='projected',
        others=['actual', 'counties_shared_out']
    ) }}
)

select
    method,
    launch_year,
    year,
    level,
    county_fips as area,
    part,
    size_class,
    growth_tenth,
    projected,
    actual,
    lower_80,
    upper_80,
    is_extrapolated
from parts
where not is_shared_out

union all by name

-- A state holds all of an older county, however it was shared out. An area may hold only some of it.
select
    method,
    launch_year,
    year,
    level,
    area,
    projected,
    actual,
    lower_80,
    upper_80,
    is_extrapolated
from group_totals
where not (level = 'area' and counties_shared_out > 0)

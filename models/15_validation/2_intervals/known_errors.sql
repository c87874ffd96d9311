-- The past errors from which each launch learns its intervals: those of its interval runs, up to its own launch year.
-- A backtest therefore learns from nothing that happened after its launch.
-- One row for each method, launch year, earlier launch year, horizon, county, level and part.
-- `level` is county, county_age or county_race, and `part` is 'All', an age_start or a race.
--
--     error = ln((actual + 1) / (projected + 1))
--
-- So 0.05 means that the actual figure was about 5% higher. One person is added so that an empty group has an error.
-- `horizon` is the years from the earlier launch to the year of the error. `size_class` is the county's range of
-- population at that earlier launch, such as "5,000-24,999".

{{ config(materialized='step_view') }}

with launches as (
    select * from {{ ref('method_launches') }}
),

-- Pairs each main launch or backtest with the interval runs that started 5, 10, 15 or more years before it.
interval_runs as (
    select
        launches.method,
        launches.launch_year,
        earlier.launch_year as earlier_launch_year
    from launches
    inner join launches as earlier
        on
            launches.method = earlier.method
            and list_contains({{ tested_horizons() }}, launches.launch_year - earlier.launch_year)
    where (launches.is_main or launches.is_backtest) and earlier.is_for_intervals
),

errors as not materialized (
    select
        method,
        launch_year as earlier_launch_year,
        year,
        county_fips,
        level,
        part,
        ln((actual + 1) / (projected + 1)) as error
    from {{ ref('past_county_sums') }}
),

-- The errors of the totals, in the counties that intervals learn from.
-- Those are the counties that were never part of a split, or all counties if the build has no others.
totals as (
    select
        errors.method,
        errors.earlier_launch_year,
        errors.year,
        errors.county_fips,
        errors.error,
        traits.size_class
    from errors
    inner join {{ ref('launch_traits') }} as traits
        on errors.earlier_launch_year = traits.launch_year and errors.county_fips = traits.county_fips
    where errors.level = 'county' and traits.is_used_for_intervals
)

select
    method,
    interval_runs.launch_year,
    earlier_launch_year,
    year - earlier_launch_year as horizon,
    errors.level,
    errors.part,
    county_fips,
    totals.size_class,
    -- A race's error is that of its share of the county, so the total's error is taken out.
    -- If a race's error is 0.08 and its county's is 0.05, its share's is 0.03. An age group keeps its whole error.
    errors.error - if(errors.level = 'county_race', totals.error, 0) as error
from errors
inner join totals using (method, earlier_launch_year, year, county_fips)
inner join interval_runs using (method, earlier_launch_year)
where year <= interval_runs.launch_year

-- Publishes each county's backtests: its total as projected from an earlier launch, beside what then happened.
-- One row for each method, launch year, later year and county.
-- `size_class` is the county's class of population at the launch, such as "under 5,000". `chance_of_growth` is the
-- chance, from 0 to 1, as the backtest saw it, that the county would have more people than at the launch.
-- The input leaves out a county whose people at the launch were only a share of an older county's.

select
    backtests.method,
    backtests.launch_year,
    backtests.year,
    backtests.area as county_fips,
    backtests.size_class,
    backtests.projected,
    backtests.actual,
    backtests.lower_80,
    backtests.upper_80,
    backtests.is_extrapolated as is_interval_extrapolated,
    at_launch.population as launch_population,
    -- The chance is 0.5 if the launch's population equals the projection, 0.9 if it equals the lower bound, and 0.1 if
    -- it equals the upper bound. It is null without an interval.
    {{ chance_of_growth('backtests', 'backtests.projected', 'at_launch.population') }} as chance_of_growth
from {{ ref('backtest_places') }} as backtests
inner join {{ ref('county_history') }} as at_launch
    on backtests.launch_year = at_launch.year and backtests.area = at_launch.county_fips
where backtests.level = 'county'
order by backtests.method, backtests.launch_year, backtests.year, backtests.area

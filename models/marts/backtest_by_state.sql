-- Publishes the backtests of each state, and of all the build's counties together: each total as projected from an
-- earlier launch, with its 80% bounds, beside what then happened.
-- One row for each method, launch year, later year and such place.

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
    is_extrapolated as is_interval_extrapolated
from {{ ref('backtest_places') }}
where level in ('state', 'nation')
order by method, launch_year, year, level, area

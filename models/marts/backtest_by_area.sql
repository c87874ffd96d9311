-- Publishes the backtests of the user's own areas: each total as projected from an earlier launch, with its 80% bounds,
-- beside what then happened.
-- One row for each method, launch year, later year and area.

select
    method,
    launch_year,
    year,
    area as area_name,
    projected,
    actual,
    lower_80,
    upper_80,
    is_extrapolated as is_interval_extrapolated
from {{ ref('backtest_places') }}
where level = 'area'
order by method, launch_year, year, area_name

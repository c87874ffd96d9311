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
from {{ ref('backtest_areas') }}
where level in ('state', 'nation')
order by method, launch_year, year, level, area

select
    method,
    launch_year,
    year,
    county_fips,
    race,
    sum(columns('^(projected|actual|lower_80|upper_80)$'))
from {{ ref('backtest_cells') }}
group by all

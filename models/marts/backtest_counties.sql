select
    method,
    launch_year,
    year,
    area as county_fips,
    size_class,
    projected,
    actual,
    lower_80,
    upper_80,
    is_extrapolated as is_interval_extrapolated
from {{ ref('backtest_areas') }}
where level = 'county'
order by method, launch_year, year, county_fips

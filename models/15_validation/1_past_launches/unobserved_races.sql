-- Where a projection of races cannot be scored, because the history's races were estimated and not observed, either in
-- the launch year or in the year that is scored. Backtests and intervals leave those races out.
-- One row for each such launch year, scored year and county.
-- tested_horizons() is the list [5, 10, 15], which is longer if --backtest-horizon asks for more.

select distinct
    launches.launch_year,
    launches.launch_year + horizons.horizon as year,
    counties.county_fips
from {{ ref('launches') }} as launches
cross join unnest({{ tested_horizons() }}) as horizons (horizon)
-- history_years has a row for each state and year.
inner join {{ ref('history_years') }} as years
    on years.has_estimated_races and years.year - launches.launch_year in (0, horizons.horizon)
inner join {{ ref('published_counties') }} as counties on years.state_fips = counties.state_fips

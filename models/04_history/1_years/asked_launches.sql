-- The launch years that the settings ask for: the main launch year and the backtest years. Interval runs are added
-- later, as is the decision about which methods can run from each year.
-- One row for each such year. The main launch year may be a backtest year too.

select
    asked.launch_year,
    list_contains(timeline.backtest_years, asked.launch_year) as is_backtest
from {{ ref('timeline') }} as timeline
cross join unnest(list_distinct([timeline.launch_year] || timeline.backtest_years)) as asked (launch_year)

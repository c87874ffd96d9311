select
    asked.launch_year,
    list_contains(timeline.backtest_years, asked.launch_year) as is_backtest
from {{ ref('timeline') }} as timeline
cross join unnest(list_distinct([timeline.launch_year] || timeline.backtest_years)) as asked (launch_year)

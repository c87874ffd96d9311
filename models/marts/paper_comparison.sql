with ours as (
    unpivot (
        select * from {{ ref('backtest_errors') }}
        where launch_year = 2000
    )
    on median_ape_pct, median_alpe_pct, median_sape_pct, coverage_80_pct
    into name metric value value_pct
)

select
    papers.source,
    method,
    2000 as launch_year,
    year,
    level,
    metric,
    papers.value_pct as paper_pct,
    ours.value_pct as countycast_pct,
    ours.value_pct - papers.value_pct as difference_pct
from {{ ref('paper_errors') }} as papers
left join ours using (method, year, level, metric)
order by all

-- Publishes the backtest errors that the methods' papers report, beside this build's, to show how well the papers are
-- reproduced. The two are comparable only in a build of the whole nation.
-- One row for each figure in a paper: a method, year, level and `metric`, which is a column of marts.backtest_errors.
-- `countycast_pct` is null if this build has no such backtest.
-- The metrics are the medians of the absolute (ape), signed (alpe) and symmetric (sape) percent errors, and coverage.
-- `level` is what was compared, such as county or county_age. `source` names the paper, and `difference_pct` is in
-- percentage points.

{# The launch year of the papers' own backtests. #}
{% set papers_launch_year = 2000 %}

with errors_from_that_launch as (
    select * from {{ ref('backtest_errors') }}
    where launch_year = {{ papers_launch_year }}
),

-- One row for each metric, as the papers' figures have.
our_errors as (
    unpivot errors_from_that_launch
    on median_ape_pct, median_alpe_pct, median_sape_pct, coverage_80_pct
    into name metric value value_pct
)

select
    papers.source,
    method,
    {{ papers_launch_year }} as launch_year,
    year,
    level,
    metric,
    papers.value_pct as paper_pct,
    our_errors.value_pct as countycast_pct,
    our_errors.value_pct - papers.value_pct as difference_pct
from {{ ref('paper_errors') }} as papers
left join our_errors using (method, year, level, metric)
order by all

-- The launches that the cohort-component method projects from: the main one and its backtests.
-- One row for each launch year, and none if the method is not run.
-- `last_year` is the year in which the launch's last five-year step ends.

select
    launch_year,
    last_year,
    basis_id,
    is_main,
    is_backtest
from {{ ref('method_launches') }}
where method = 'cohort_component'

-- The launches that the method local_level projects from: the main one and its backtests.
-- One row for each launch year, and none if the method is not run.
-- `last_year` is the year in which the launch's last five-year step ends.

select
    launch_year,
    last_year,
    basis_id
from {{ ref('method_launches') }}
where method = 'local_level'

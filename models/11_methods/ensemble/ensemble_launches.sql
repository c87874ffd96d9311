-- The launches that the ensemble projects from: the main one, its backtests and its interval runs.
-- One row for each launch year. `last_year` is the year in which the launch's last five-year step ends.
--
-- The user's assumptions and counts are checked first, so that a mistake in them does not wait for the projection.
-- depends_on: {{ ref('assumption_problems') }}, {{ ref('measure_count_checks') }}

select
    launch_year,
    last_year,
    basis_id
from {{ ref('method_launches') }}
where method = 'ensemble'

-- The launches that the Hamilton-Perry methods (ccd, ccr and blend) project from. The three share one set of steps.
-- One row for each launch year. `last_year` is the furthest year that any of the three needs from that launch.
--
-- The user's assumptions and counts are checked first, so that a mistake in them does not wait for the projection.
-- depends_on: {{ ref('assumption_problems') }}, {{ ref('measure_count_checks') }}

select
    launch_year,
    basis_id,
    max(last_year) as last_year
from {{ ref('method_launches') }}
where method in ('blend', 'ccd', 'ccr')
group by all

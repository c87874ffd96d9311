-- The versions of the history that the launches learn from. Launches that know the same table of group quarters and the
-- same breaks in series share a version, so its household population is worked out only once.
-- One row for each basis_id.
--
--   group_quarters_year  The year of the table of group quarters that the version uses, or 0 if there is none.
--   last_break_year      The year of the latest break in series that the version knows, or 0 if there is none.
--   last_launch_year     The latest launch that uses the version, and so the last year that the version needs.

select
    basis_id,
    group_quarters_year,
    last_break_year,
    max(launch_year) as last_launch_year
from {{ ref('method_launches') }}
group by all

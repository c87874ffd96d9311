-- The years from which any method is projected: the main launch, the backtests and the interval runs.
-- One row for each launch year, with the version of the history that the launch sees.
-- `group_quarters_year` is the year of the latest table of group quarters up to the launch, or 0 if there is none.

select distinct
    launch_year,
    group_quarters_year,
    basis_id
from {{ ref('method_launches') }}

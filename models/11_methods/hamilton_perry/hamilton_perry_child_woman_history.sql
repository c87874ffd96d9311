-- The past child-woman ratios from which the Hamilton-Perry methods (ccd, ccr and blend) forecast children.
-- One row for each version of the history (basis_id), year, state and race.
--
-- `cwr` is the children aged 0-4 for each woman aged 15-49, in the restated household population.
-- The macro divides the two, and gives zero where there is less than half a woman, as restating can leave.

select
    basis_id,
    year,
    state_race_id,
    {{ ratio_to('sum(children)', 'sum(women)') }} as cwr
from {{ ref('children_and_women') }}
group by all

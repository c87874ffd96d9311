-- A census that finds more students finds them at the same ages each time, so this step stays with its age.
select
    basis_id,
    cell_id,
    lead(break_year, 1, 0) over latest_first as first_year,
    break_year - 1 as last_year,
    product(age_factor) over latest_first as factor
from {{ ref('break_household_cells') }}
window latest_first as (partition by basis_id, cell_id order by break_year desc)

-- A census that finds more students finds them at the same ages each time, so this step stays with its age.
select
    basis_id,
    cell_id,
    lead(seam_year, 1, 0) over latest_first as first_year,
    seam_year - 1 as last_year,
    product(age_factor) over latest_first as factor
from {{ ref('seam_households') }}
window latest_first as (partition by basis_id, cell_id order by seam_year desc)

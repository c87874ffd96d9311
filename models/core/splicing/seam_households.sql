select
    bases.basis_id,
    seam_cells.seam_year,
    seam_cells.cell_id,
    greatest(seam_cells.by_old - coalesce(group_quarters.population, 0), 0) as by_old,
    greatest(seam_cells.by_new - coalesce(group_quarters.population, 0), 0) as by_new
from {{ ref('seam_cells') }} as seam_cells
inner join {{ ref('bases') }} as bases on seam_cells.seam_year <= bases.last_seam_year
left join {{ ref('group_quarters_in_use') }} as group_quarters
    on bases.group_quarters_year = group_quarters.group_quarters_year and seam_cells.cell_id = group_quarters.cell_id

select
    launch_cells.launch_year,
    cells.state_cell_id,
    sum(launch_cells.in_households + launch_cells.in_group_quarters) as population
from {{ ref('launch_cells') }} as launch_cells
semi join {{ ref('timeline') }} as timeline on launch_cells.launch_year = timeline.launch_year
inner join {{ ref('cells') }} as cells on launch_cells.cell_id = cells.cell_id
group by all

-- Publishes the people who live in group quarters at the main launch. The projections hold them constant.
-- One row for each cell.

select
    launch_cells.launch_year,
    cells.county_fips,
    cells.race,
    cells.sex,
    cells.age_start,
    launch_cells.in_group_quarters as population
from {{ ref('launch_cells') }} as launch_cells
semi join {{ ref('timeline') }} as timeline on launch_cells.launch_year = timeline.launch_year
inner join {{ ref('cells') }} as cells on launch_cells.cell_id = cells.cell_id

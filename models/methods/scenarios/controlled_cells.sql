select
    method,
    scenario,
    year,
    cells.cell_id,
    cells.population * coalesce(rakes.people / nullif(rakes.projected, 0), 0) as population
from {{ ref('county_control_cells') }} as cells
inner join {{ ref('county_rakes') }} as rakes using (method, scenario, year, county_control_id, control_id)

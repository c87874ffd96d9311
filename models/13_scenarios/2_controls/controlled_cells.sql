select
    method,
    scenario,
    year,
    cells.cell_id,
    cells.unraked * coalesce(rakes.people / nullif(rakes.unraked, 0), 0) as population
from {{ ref('county_migrated_cells') }} as cells
inner join {{ ref('county_rakes') }} as rakes using (method, scenario, year, county_control_id, control_id)

union all

select * from {{ ref('shared_total_cells') }}

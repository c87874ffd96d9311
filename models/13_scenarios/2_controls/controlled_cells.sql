-- The final people of each cell that a scenario of controls sets directly, and not by its state's factors.
-- These are the cells on the routes `county_control` and `shared_total`, which are the two halves of the union.
-- One row for each method, scenario, year and such cell.

-- Cells under a county's own control. They were raked in blocks: all the cells that share one county control and one
-- control of the state or the nation. Each cell is scaled as its block was, from `unraked` people to `raked`.
-- `unraked` is the people on past trends, after any migration toward the control. A block with nobody stays at 0.
-- control_id is 0, and not null, where the state and the nation have no control, so the join keeps those cells.
select
    method,
    scenario,
    year,
    cells.cell_id,
    cells.unraked * coalesce(blocks.raked / nullif(blocks.unraked, 0), 0) as population
from {{ ref('county_migrated_cells') }} as cells
inner join {{ ref('county_rakes') }} as blocks using (method, scenario, year, county_control_id, control_id)

union all

-- Cells of counties that meet their share of a state's or the nation's total by migration.
select
    method,
    scenario,
    year,
    cell_id,
    population
from {{ ref('shared_total_cells') }}

-- The copy of uncontrolled_cells from which the large marts work out every scenario: each cell's people on past trends.
-- It keeps only the methods that are published by age, sex and race.
-- One row for each method, year and cell_id, with its population. lower_80 and upper_80 are a method's own low and high
-- projections, or null. Adding `to_state_cell` to the cell_id gives the state_cell_id.
-- Only a compact warehouse has this table. Its large marts are views, which reach it through the macro `stored`.

select * from {{ ref('uncontrolled_cells') }}
semi join {{ ref('detailed_methods') }} using (method)

-- The copy of separate_cells that gives the large marts the counties which a scenario sets directly, and not by their
-- state's factors. It keeps only the methods that are published by age, sex and race.
-- One row for each method, scenario, year and cell_id, with its population.
-- Only a compact warehouse has this table. Its large marts are views, which reach it through the macro `stored`.

select * from {{ ref('separate_cells') }}
semi join {{ ref('detailed_methods') }} using (method)

-- The copy of control_factors from which the large marts work out each scenario: a cell's people are its past trends
-- times the `factor` of its state's cell. It keeps only the methods that are published by age, sex and race.
-- One row for each method, scenario, year and state_cell_id.
-- Only a compact warehouse has this table. Its large marts are views, which reach it through the macro `stored`.

select
    method,
    scenario,
    year,
    state_cell_id,
    factor
from {{ ref('control_factors') }}
semi join {{ ref('detailed_methods') }} using (method)
order by method, scenario, year, state_cell_id

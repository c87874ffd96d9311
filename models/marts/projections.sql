-- Publishes the projections at full detail, for the methods that project ages, sexes and races.
-- One row for each method, scenario, published year and cell.
-- A compact warehouse keeps this large mart as a view. `stored` is a `ref` to what such a warehouse keeps of a model.

{{ config(meta={'is_large': true}) }}

-- The macro gives each cell its people under each scenario: its past trends times its state's factor, unless the
-- scenario sets the county's cells directly.
with scenario_cells as (
    {{ every_cell() }}
)

select
    method,
    scenario,
    year,
    county_fips,
    race,
    sex,
    age_start,
    age_group,
    population
from scenario_cells

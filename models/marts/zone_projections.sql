-- Publishes the method cohort_component, which projects commuting zones in 27 runs. A run is one combination of low,
-- average or high fertility, mortality and migration.
-- One row for each run, published year, zone, race, sex and age group.
-- Low, average and high are 0.8, 1 and 1.25 times the birth rates, the death rates or net domestic migration.
-- A compact warehouse keeps this large mart as a view. `stored` is a `ref` to what such a warehouse keeps of a model.

{{ config(meta={'is_large': true}) }}

select
    runs.fertility,
    runs.mortality,
    runs.migration,
    populations.year,
    cells.commuting_zone,
    cells.race,
    cells.sex,
    cells.age_start,
    populations.population
from {{ stored('cohort_component_zone_years') }} as populations
inner join {{ stored('cohort_component_runs') }} as runs using (run_id)
-- A zone's rows go under the cell_id of its first county.
inner join {{ stored('cohort_component_cells') }} as cells using (cell_id)

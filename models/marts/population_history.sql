-- Publishes the observed population on the published counties, with labels in place of cell_id.
-- One row for each year of the history and cell, even if the cell is empty.
-- A compact warehouse keeps this large mart as a view. `stored` is a `ref` to what such a warehouse keeps of a model.

{{ config(meta={'is_large': true}) }}

select
    history.year,
    cells.county_fips,
    cells.race,
    cells.sex,
    cells.age_start,
    cells.age_group,
    history.population
from {{ stored('history') }} as history
inner join {{ stored('cells') }} as cells on history.cell_id = cells.cell_id

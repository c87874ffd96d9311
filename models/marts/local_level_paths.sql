-- Publishes the cells of the method local_level with its own low and high projections, which marts.projections lacks.
-- One row for each published year and cell. `lower_80` and `upper_80` are those two projections, which lie much further
-- apart than an 80% interval's bounds.
-- A compact warehouse keeps this large mart as a view. `stored` is a `ref` to what such a warehouse keeps of a model.

{{ config(meta={'is_large': true}) }}

select
    people.year,
    cells.county_fips,
    cells.race,
    cells.sex,
    cells.age_start,
    cells.age_group,
    people.population,
    people.lower_80,
    people.upper_80
from {{ stored('uncontrolled_cells') }} as people
inner join {{ stored('cells') }} as cells on people.cell_id = cells.cell_id
where people.method = 'local_level'

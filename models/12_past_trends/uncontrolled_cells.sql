-- Each method's main projection on past trends, unpacked from pyramids into cells. Scenarios start from these cells.
-- One row for each method, published year and cell. `population` includes group quarters.
--
-- `lower_80` and `upper_80` are null, except in a method that has low and high paths of its own.
-- Adding `to_state_cell` to a cell_id gives its state_cell_id. The offset is stored in place of that id because it is
-- the same throughout a county, and so takes almost no room once compressed.

-- Both kinds of cell are numbered in blocks of 36, with one block for each county and race or state and race.
with pyramids as (
    select
        uncontrolled.*,
        36 * (races.state_race_id - county_race_id) as to_state_cell
    from {{ ref('uncontrolled_pyramids') }} as uncontrolled
    inner join {{ ref('county_races') }} as races using (county_race_id)
)

select
    method,
    year,
    to_state_cell,
    {{ unnest_ids('county_race_id') }} as cell_id,
    unnest(population) as population,
    unnest(lower_80) as lower_80,
    unnest(upper_80) as upper_80
from pyramids

-- Every cell, with the commuting zone that the cohort-component method publishes it in, and the national group that the
-- method calibrates it to.
-- One row for each cell.
--
--   next_cell_id       The cell that the cohort is in five years later. For 85+, it is the same cell.
--   share_of_births    The share of newborns who are of the cell's sex.
--   zone_race_id       The county_race_id that stands for this race in the whole commuting zone: the lowest one.
--   national_race      The race under which national projections count the cell, or `All`.
--                      national_race_id numbers it.
--   national_group_id  One number for the cell's *national group*: its national race, sex and age group.

select
    cells.cell_id,
    cells.next_cell_id,
    county_race_id,
    cells.state_cell_id,
    cells.county_fips,
    cells.race,
    cells.sex,
    cells.age_start,
    cells.share_of_births,
    races.commuting_zone,
    races.zone_race_id,
    races.national_race,
    races.national_race_id,
    -- Cells and groups are both numbered in blocks of 36. A group has the same index in its block as its cells have.
    (36 * (races.national_race_id - county_race_id) + cells.cell_id)::smallint as national_group_id
from {{ ref('cells') }} as cells
inner join {{ ref('cohort_component_county_races') }} as races using (county_race_id)

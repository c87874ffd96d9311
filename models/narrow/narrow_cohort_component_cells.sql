-- The copy of cohort_component_cells that gives marts.zone_projections its labels.
-- One row for each commuting zone, race, sex and age group.
-- Only a compact warehouse has this table. Its large marts are views, which reach it through the macro `stored`.

select
    cell_id,
    commuting_zone,
    race,
    sex,
    age_start
from {{ ref('cohort_component_cells') }}
-- A zone's rows go under the cell_id of its first county, so the other counties' cells are left out. `zone_race_id` is
-- that first county's county_race_id.
where county_race_id = zone_race_id

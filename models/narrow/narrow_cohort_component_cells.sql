select
    cell_id,
    commuting_zone,
    race,
    sex,
    age_start
from {{ ref('cohort_component_cells') }}
where county_race_id = zone_race_id

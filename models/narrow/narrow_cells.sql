select
    cell_id,
    state_cell_id,
    county_race_id,
    county_fips,
    race,
    sex,
    age_start,
    age_group
from {{ ref('cells') }}

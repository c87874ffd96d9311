select distinct
    state_cell_id,
    state_race_id,
    state_fips,
    race,
    sex,
    age_start
from {{ ref('cells') }}

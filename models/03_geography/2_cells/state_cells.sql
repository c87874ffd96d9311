-- The labels of each state_cell_id, for the tables that hold a state's people or rates.
-- One row for each state, race, sex and five-year age group.

select distinct
    state_cell_id,
    state_race_id,
    state_fips,
    race,
    sex,
    age_start
from {{ ref('cells') }}

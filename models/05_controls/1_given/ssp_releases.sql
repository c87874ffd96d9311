-- Chooses the file to use for an SSP that several releases of the SSP database give. The newest release is used.
-- One row for each file and scenario. `newest_file_id` is the file that is used for that scenario.

with releases as (
    select distinct
        file_id,
        scenario,
        release
    from {{ ref('stg_ssp') }}
)

select
    file_id,
    scenario,
    release = max(release) over one_scenario as is_newest,
    arg_max(file_id, release) over one_scenario as newest_file_id
from releases
window one_scenario as (partition by scenario)

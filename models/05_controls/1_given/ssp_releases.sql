with given as (
    select distinct
        file_id,
        scenario,
        release
    from {{ ref('stg_ssp') }}
)

select
    file_id,
    scenario,
    release = max(release) over scenarios as is_newest,
    arg_max(file_id, release) over scenarios as newest_file_id
from given
window scenarios as (partition by scenario)

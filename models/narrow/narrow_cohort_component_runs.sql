select
    run_id,
    fertility,
    mortality,
    migration
from {{ ref('cohort_component_runs') }}

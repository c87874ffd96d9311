{{ config(tags=['cohort_component']) }}

select
    run_id,
    fertility,
    mortality,
    migration
from {{ ref('cc_runs') }}

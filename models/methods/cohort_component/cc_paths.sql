{{ config(materialized='step_view') }}

select
    'cohort_component' as method,
    launch_year,
    steps.year,
    steps.county_race_id,
    steps.population
from {{ ref('cc_steps') }} as steps
inner join {{ ref('cc_runs') }} as runs using (run_id)
where runs.is_average

{{ config(materialized='step_view') }}

select
    'cohort_component' as method,
    launch_year,
    steps.year,
    steps.county_race_id,
    steps.population
from {{ ref('cohort_component_steps') }} as steps
inner join {{ ref('cohort_component_runs') }} as runs using (run_id)
where runs.is_average

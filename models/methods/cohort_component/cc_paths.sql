select
    'cohort_component' as method,
    launch_year,
    steps.year,
    cell_id,
    steps.people as population
from {{ ref('cc_steps') }} as steps
inner join {{ ref('cc_runs') }} as runs using (run_id)
where runs.is_average and steps.measure = 'population'

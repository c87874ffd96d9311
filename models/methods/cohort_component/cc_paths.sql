select
    'cohort_component' as method,
    launch_year,
    steps.year,
    cell_id,
    steps.population + launch_cells.in_group_quarters as population
from {{ ref('cc_steps') }} as steps
inner join {{ ref('cc_runs') }} as runs using (run_id)
inner join {{ ref('launch_cells') }} as launch_cells using (launch_year, cell_id)
where runs.is_average

with paths (path) as (
    values ('ccd'), ('ccr')
)

select
    launches.launch_year,
    launches.last_year,
    paths.path::enum('ccd', 'ccr') as path,  -- one byte, in the largest table of the build
    cells.cell_id,
    launch_cells.in_households as launch_population,
    if(paths.path = 'ccr', greatest(cohorts.ccr, 0), 1) as ratio,
    if(paths.path = 'ccd', cohorts.ccd, 0) as difference,
    if(cells.age_start = 0, greatest(births.cwr, 0), null) as cwr
from {{ ref('launch_cells') }} as launch_cells
inner join {{ ref('hp_launches') }} as launches using (launch_year)
inner join {{ ref('cells') }} as cells using (cell_id)
inner join {{ ref('hp_cwr_forecasts') }} as births using (launch_year, state_race_id)
left join {{ ref('hp_cohort_forecasts') }} as cohorts using (launch_year, cell_id)
cross join paths

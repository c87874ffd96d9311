select
    cohorts.launch_year,
    cells.state_fips,
    cells.sex,
    cells.age_start,
    coalesce(sum(cohorts.later) / nullif(sum(cohorts.earlier), 0), 0) as ratio
from {{ ref('ensemble_cohorts') }} as cohorts
inner join {{ ref('cells') }} as cells on cohorts.cell_id = cells.cell_id
group by cohorts.launch_year, cells.state_fips, cells.sex, cells.age_start

select
    cohorts.launch_year,
    cells.state_fips,
    cells.sex,
    cells.age_start,
    coalesce(sum(cohorts.later) / nullif(sum(cohorts.earlier), 0), 0) as ratio,
    -- A state is large enough to need no averaging, and its latest ratios carry the gains in survival.
    coalesce(sum(cohorts.latest_later) / nullif(sum(cohorts.latest_earlier) * ratio, 0), 1) as latest_effect
from {{ ref('ens_cohorts') }} as cohorts
inner join {{ ref('cells') }} as cells on cohorts.cell_id = cells.cell_id
group by cohorts.launch_year, cells.state_fips, cells.sex, cells.age_start

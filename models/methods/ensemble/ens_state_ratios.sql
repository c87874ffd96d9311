select
    cohorts.launch_year,
    cells.state_fips,
    cells.sex,
    cells.age_start,
    coalesce(sum(cohorts.later) / nullif(sum(cohorts.earlier), 0), 0) as ratio,
    -- The latest ratios of the old carry gains in survival. Below 60 they are migration, of which about half lasts.
    coalesce(sum(cohorts.latest_later) / nullif(sum(cohorts.latest_earlier) * ratio, 0), 1)
    ** if(cells.age_start < 60, 0.5, 1) as latest_effect
from {{ ref('ens_cohorts') }} as cohorts
inner join {{ ref('cells') }} as cells on cohorts.cell_id = cells.cell_id
group by cohorts.launch_year, cells.state_fips, cells.sex, cells.age_start

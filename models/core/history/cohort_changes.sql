with households as not materialized (
    select * from {{ ref('household_history') }}
),

cohorts as (
    {{ move_up('households', 'group_quarters_year') }}
)

select
    group_quarters_year,
    year,
    cell_id,
    cohorts.population as earlier,
    households.population as later,
    coalesce(later / nullif(earlier, 0), 0) as ccr,
    later - earlier as ccd
from cohorts
inner join households using (group_quarters_year, year, cell_id)

select
    launch_year,
    cells.county_race_id,
    {{ as_pyramid('in_households') }} as in_households,
    {{ as_pyramid('in_group_quarters') }} as in_group_quarters
from {{ ref('launch_cells') }}
inner join {{ ref('cells') }} as cells using (cell_id)
group by all

select
    control_groups.scenario,
    control_groups.control_id,
    state_cells.*
from {{ ref('control_groups') }} as control_groups
inner join {{ ref('state_cells') }} as state_cells
    on
        control_groups.state_fips in ('All', state_cells.state_fips)
        and control_groups.race in ('All', state_cells.race)
        and control_groups.sex in ('All', state_cells.sex)
        and state_cells.age_start between control_groups.age_start and control_groups.age_last_start

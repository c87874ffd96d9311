select
    control_groups.control_id,
    control_rows.year,
    control_rows.population
from {{ ref('control_rows') }} as control_rows
inner join {{ ref('control_groups') }} as control_groups using (scenario, area, race, sex, age_start)

select
    *,
    (36 * (races.national_race_id - county_race_id) + cells.cell_id)::smallint as group_id
from {{ ref('cells') }} as cells
inner join {{ ref('cohort_component_county_races') }} as races using (county_race_id)

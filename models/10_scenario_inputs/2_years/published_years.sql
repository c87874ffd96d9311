select distinct
    timeline.launch_year,
    years.year,
    years.is_regular
from {{ ref('scenario_years') }} as years
cross join {{ ref('timeline') }} as timeline

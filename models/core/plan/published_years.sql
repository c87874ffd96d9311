-- Methods step on the launch's own grid; a published year lies between two of its years.
select distinct
    timeline.launch_year,
    years.year,
    years.is_regular,
    years.year - (years.year - timeline.launch_year) % 5 as grid_year_before,
    (years.year - grid_year_before) / 5 as weight_of_year_after
from {{ ref('scenario_years') }} as years
cross join {{ ref('timeline') }} as timeline

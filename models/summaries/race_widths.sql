select
    widths.method,
    widths.year,
    widths.part as race,
    widths.width
from {{ ref('share_widths') }} as widths
semi join {{ ref('timeline') }} as timeline on widths.launch_year = timeline.launch_year
where widths.level = 'county_race'

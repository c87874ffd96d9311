select
    widths.method,
    widths.year,
    widths.size_class,
    try_cast(widths.part as int) as age_start,
    widths.width
from {{ ref('share_widths') }} as widths
semi join {{ ref('timeline') }} as timeline on widths.launch_year = timeline.launch_year
where widths.level = 'county_age'

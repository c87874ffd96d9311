select widths.* exclude (launch_year, level)
from {{ ref('interval_widths') }} as widths
semi join {{ ref('timeline') }} as timeline on widths.launch_year = timeline.launch_year
where widths.level = 'county_age'

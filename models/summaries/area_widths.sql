select
    widths.* exclude (launch_year, size_class, age_start),
    areas.area
from {{ ref('interval_widths') }} as widths
semi join {{ ref('timeline') }} as timeline on widths.launch_year = timeline.launch_year
inner join {{ ref('launch_areas') }} as areas using (launch_year, size_class)
where widths.level != 'county_age'

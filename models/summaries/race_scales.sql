select
    scales.method,
    scales.county_fips,
    scales.part as race,
    scales.above as scale
from {{ ref('error_scales') }} as scales
semi join {{ ref('timeline') }} as timeline
    on scales.launch_year = timeline.launch_year and scales.traits_year = timeline.launch_year
where scales.level = 'county_race'

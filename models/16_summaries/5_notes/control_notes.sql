select
    areas.*,
    parse_filename(areas.file_path) as file_name,
    {{ is_own_file('areas.file_path') }} as is_own_file,
    areas.scenario || {{ for_area('areas.area') }} as label,
    timeline.launch_year,
    timeline.horizon_year,
    areas.reason_skipped is null as is_applied,
    min(areas.last_year) over (partition by areas.scenario, is_applied) as scenario_last_year
from {{ ref('control_areas') }} as areas
cross join {{ ref('timeline') }} as timeline

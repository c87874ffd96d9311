-- Tells the user which national projection (`series`) the method cohort_component is calibrated to, meaning adjusted to
-- agree with, from each launch year. It is a warning if the main projection has none, and otherwise a note.
-- A backtest may use only a national projection that had been released by its launch year.
-- One row for each national projection, or lack of one, with the main launch apart from the backtests.
-- It concerns cohort_component.

select
    'calibration' as check_name,
    if(calibrations.series is null and launches.is_main, 'warning', 'info') as severity,
    format(
        'cohort_component from {} is {}.',
        string_agg(launch_year, ', ' order by launch_year),
        coalesce(
            'calibrated to ' || calibrations.series,
            'not calibrated: no national projection in components/ covers its area and years'
            || if(bool_or(launches.is_backtest), ' and was published by then', '')
        )
    ) || if(severity = 'warning', ' Put one there: `countycast fetch` brings the Census Bureau''s.', '') as detail,
    [{{ concern(method="'cohort_component'") }}] as concerns
from {{ ref('cohort_component_launches') }} as launches
left join {{ ref('calibrations') }} as calibrations using (launch_year)
group by calibrations.series, launches.is_main

-- Tells the user which national projection (`series`) the method cohort_component is calibrated to, meaning adjusted to
-- agree with, from each launch year. It is a warning if the main projection has none, and otherwise a note.
-- A backtest may use only a national projection that had been released by its launch year.
-- One row for each national projection, or lack of one, with the main launch apart from the backtests.
-- It concerns cohort_component.

select
    'calibration' as check_name,
    if(calibrations.series is null and launches.is_main, 'warning', 'info') as severity,
    format(
        case
            when calibrations.series is not null and launches.is_main
                then 'The cohort_component projection from {0} is calibrated to agree with the national projection {1}.'
            when calibrations.series is not null
                then
                    'In backtests from {0}, the cohort_component method is calibrated to agree with the national '
                    || 'projection {1}.'
            when launches.is_main
                then
                    'The cohort_component projection from {0} is not calibrated to a national projection, so its total '
                    || 'may drift from the national outlook. No national projection in components/ covers the same '
                    || 'area and years{2}. Add one: `countycast fetch` downloads the Census Bureau''s.'
            else
                'In backtests from {0}, the cohort_component method is not calibrated to a national projection. No '
                || 'national projection in components/ covers the same area and years{2}.'
        end,
        {{ first_few('launch_year', 'year', most=10) }},
        coalesce(calibrations.series, ''),
        if(bool_or(launches.is_backtest), ' and was published by the launch year', '')
    ) as detail,
    [{{ concern(method="'cohort_component'") }}] as concerns
from {{ ref('cohort_component_launches') }} as launches
left join {{ ref('calibrations') }} as calibrations using (launch_year)
group by calibrations.series, launches.is_main

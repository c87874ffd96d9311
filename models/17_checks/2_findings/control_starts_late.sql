-- Notes that a control starts late, so that the scenario's earlier totals are interpolated and are not the control's.
-- It fires when the control's `first_year` comes after the first multiple of five that follows the launch year.
-- From a launch in 2024, that is any year after 2025. A control `is_applied` unless it was skipped.
-- One row for each file and first year. It concerns each such control's place and scenario.

select
    'control_starts_late' as check_name,
    'info' as severity,
    format(
        '{0}: The control totals of {1} start in {2}. Totals for earlier years are interpolated between the '
        || 'launch-year population and the total for {2}.',
        file_name, {{ first_few(quoted('scenario'), 'scenario', most=8) }}, first_year
    ) as detail,
    bool_or(is_own_file) as is_in_own_file,
    list({{ concern(area='area', scenario='scenario') }}) as concerns
from {{ ref('control_notes') }}
where is_applied and first_year > launch_year // 5 * 5 + 5
group by file_name, first_year

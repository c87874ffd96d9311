-- Notes that a control starts late, so that the scenario's earlier totals are interpolated and are not the control's.
-- It fires when the control's `first_year` comes after the first multiple of five that follows the launch year.
-- From a launch in 2024, that is any year after 2025. A control `is_applied` unless it was skipped.
-- One row for each file and first year. It concerns each such control's place and scenario.
-- The macro selects the controls that meet the condition, and writes "file: scenarios remark." as the sentence.

{{ finding_on_controls(
    controls=ref('control_notes'),
    check_name='control_starts_late',
    severity='info',
    condition='is_applied and first_year > launch_year // 5 * 5 + 5',
    named_by='scenario',
    remark="format('starts in {}; the years before are interpolated from the launch', first_year)"
) }}

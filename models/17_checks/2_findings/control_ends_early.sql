-- Warns that a scenario's controls end before the build's horizon, so that the scenario has no later results.
-- It fires when the first of the scenario's controls to end (`scenario_last_year`) stops short of the last multiple of
-- five up to the horizon year.
-- With a horizon of 2062, controls that reach 2060 draw no warning. A control `is_applied` unless it was skipped.
-- One row for each file and last year. It concerns each control's place and scenario, from the year after the last.
-- The macro selects the controls that meet the condition, and writes "file: scenarios remark. remedy" as the sentence.

{{ finding_on_controls(
    controls=ref('control_notes'),
    check_name='control_ends_early',
    severity='warning',
    condition='is_applied and scenario_last_year < horizon_year // 5 * 5',
    named_by='scenario',
    remark="format('ends in {}, and so does its projection', scenario_last_year)",
    remedy="format('Add later years to the file, or build with --horizon-year {}.', scenario_last_year)",
    from_year='scenario_last_year + 1'
) }}

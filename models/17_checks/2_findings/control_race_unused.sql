-- Warns that a control is given by race, but not by the history's race groups. It is then summed over races, so the
-- results meet its total but not its figure for each race.
-- control_notes has a row for each scenario and place with a control. It `is_applied` unless it was skipped.
-- `is_race_unused` is true if it names races that the history does not tell apart, as when the history has only All.
-- One row for each file of such controls. It concerns each control's place and scenario.
-- The macro selects the controls that meet the condition, and writes "file: scenarios remark. remedy" as the sentence.
-- The remark is wrapped in concat() because the macro groups by it, and a bare string cannot be grouped by.

{{ finding_on_controls(
    controls=ref('control_notes'),
    check_name='control_race_unused',
    severity='warning',
    condition='is_applied and is_race_unused',
    named_by='scenario',
    remark="concat('has other race groups than the history, so it is summed over races')",
    remedy="concat('To control each race, use the race groups of marts.population_history.')"
) }}

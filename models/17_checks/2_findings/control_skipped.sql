-- Warns that a control is not applied, because it does not fit the history. The user would otherwise expect the results
-- to meet it. control_notes has a row for each scenario and place with a control. A skipped one has its `skip_cause` as
-- a code, and its `reason_skipped` in words. Its `label` is like "Plan for state 20", and `is_national` marks a
-- publisher's projection of the nation.
-- One row for each file and cause. It concerns each skipped control's place and scenario.
-- The macro selects the controls that meet the condition, and writes "file: labels remark. remedy" as the sentence.
-- The causes are that the history lacks the control's state (no_state); that the control ends before the first
-- projected year (too_early); that its total fits all states in the files, and not those of --states (whole_history);
-- or that it is too far from the history's total (other_area). The others are a nation's control in a build that lacks
-- states (national), and a total in thousands or millions (unit). Where no remedy is given below, `reason_skipped`
-- already ends with one.

{{ finding_on_controls(
    controls=ref('control_notes'),
    check_name='control_skipped',
    severity='warning',
    condition='not is_applied',
    named_by='label',
    remark="'not applied, because ' || reason_skipped",
    grouped_by='skip_cause',
    remedy="case skip_cause
        when 'no_state' then 'To use it, add that state to the history and to --states.'
        when 'too_early' then 'Add later years to the file, or remove those rows.'
        when 'whole_history' then 'Leave out --states, or add a state column to the file.'
        when 'other_area' then if(is_national, null, 'Check which area the file covers, and its units.')
    end"
) }}

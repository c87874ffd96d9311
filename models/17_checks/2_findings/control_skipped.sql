{{ about_controls(
    'control_skipped', 'warning', 'label',
    condition='not is_applied',
    remark="'not applied, because ' || reason_skipped",
    alike='skip_cause',
    remedy="case skip_cause
        when 'no_state' then 'To use it, add that state to the history and to --states.'
        when 'too_early' then 'Add later years to the file, or remove those rows.'
        when 'whole_history' then 'Leave out --states, or add a state column to the file.'
        when 'other_area' then if(is_national, null, 'Check which area the file covers, and its units.')
    end"
) }}

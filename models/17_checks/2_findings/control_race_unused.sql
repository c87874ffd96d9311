{{ about_controls(
    'control_race_unused', 'warning', 'scenario',
    condition='is_applied and is_race_unused',
    remark="concat('has other race groups than the history, so it is summed over races')",
    remedy="concat('To control each race, use the race groups of marts.population_history.')"
) }}

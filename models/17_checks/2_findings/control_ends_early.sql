{{ about_controls(
    'control_ends_early', 'warning', 'scenario',
    condition='is_applied and scenario_last_year < horizon_year // 5 * 5',
    remark="format('ends in {}, and so does its projection', scenario_last_year)",
    remedy="format('Add later years to the file, or build with --horizon-year {}.', scenario_last_year)",
    from_year='scenario_last_year + 1'
) }}

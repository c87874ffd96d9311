{{ about_controls(
    'control_ends_early', 'warning', 'scenario',
    condition='is_applied and scenario_last_year < horizon_year // 5 * 5',
    remark="format('ends in {}, and so does its projection; controls are not extrapolated', scenario_last_year)",
    from_year='scenario_last_year + 1'
) }}

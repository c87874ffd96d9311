{{ about_controls(
    'control_starts_late', 'info', 'scenario',
    condition='is_applied and first_year > launch_year // 5 * 5 + 5',
    remark="format('starts in {}; the years before are interpolated from the launch', first_year)"
) }}

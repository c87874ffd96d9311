{{ about_controls(
    'control_skipped', 'warning', 'label',
    condition='not is_applied',
    remark="'not applied, because ' || reason_skipped",
    alike='skip_cause'
) }}

select
    'no_controls' as check_name,
    'info' as severity,
    'There are no controls, so no scenario sets any totals.' as detail
where not exists (from {{ ref('control_areas') }})

select
    'no_controls' as check_name,
    'info' as severity,
    'There are no controls, so the only scenario is "uncontrolled".' as detail
where not exists (from {{ ref('control_areas') }})

select
    'no_households' as check_name,
    'info' as severity,
    'Households are null. To have them, put counts by county in households/: `countycast fetch` brings the ACS''s.'
        as detail
where not exists (from {{ ref('input_files') }} where folder = 'households')

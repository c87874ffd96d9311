select
    'no_households' as check_name,
    'info' as severity,
    'Households are null. To have them, put counts by county in households/: `countycast fetch` brings the ACS''s.'
        as detail
from {{ ref('input_files') }}
having not bool_or(folder = 'households')

-- Notes that the build has no projected households, and how to get them. Households need a count to start from, so this
-- fires when no input file lies in the folder households/.
-- One row, or none. It concerns the whole build.

select
    'no_households' as check_name,
    'info' as severity,
    'Households are not projected, because the input files have no counts of households. To project them, put counts '
    || 'by county in households/. `countycast fetch` downloads counts from the American Community Survey.' as detail
from {{ ref('input_files') }}
having not bool_or(folder = 'households')

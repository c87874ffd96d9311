select
    'paths_are_not_intervals' as check_name,
    'info' as severity,
    'local_level has low and high paths for bounds, not 80% intervals: too wide for totals, and too narrow for cells.'
        as detail,
    [{{ concern(method='method') }}] as concerns
from {{ ref('method_plan') }}
where method = 'local_level' and is_published

-- Notes that the bounds of the method local_level are low and high projections, and not 80% intervals. They are in the
-- same columns as other methods' intervals, and so are easily misread. It fires whenever local_level is published.
-- One row, or none. It concerns local_level.

select
    'paths_are_not_intervals' as check_name,
    'info' as severity,
    'The bounds of the local_level method are its own low and high projections, and are not 80% ranges. They are too '
    || 'wide for totals, and too narrow for a single age, sex and race group.' as detail,
    [{{ concern(method='method') }}] as concerns
from {{ ref('method_plan') }}
where method = 'local_level' and is_published

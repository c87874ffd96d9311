-- Warns against using the method ccr for anything but a comparison with Hauer (2019). The method multiplies each cohort
-- by a ratio in every step, so a small group with a large ratio grows without limit.
-- It fires whenever ccr is published.
-- One row, or none. It concerns ccr.

select
    'runaway_ratios' as check_name,
    'warning' as severity,
    'The ccr method lets small groups grow without limit, which can distort the total of a state or the nation. '
    || 'Use the method only to compare results with those of Hauer (2019).' as detail,
    [{{ concern(method='method') }}] as concerns
from {{ ref('method_plan') }}
where method = 'ccr' and is_published

-- Warns against using the method ccr for anything but a comparison with Hauer (2019). The method multiplies each cohort
-- by a ratio in every step, so a small group with a large ratio grows without limit.
-- It fires whenever ccr is published.
-- One row, or none. It concerns ccr.

select
    'runaway_ratios' as check_name,
    'warning' as severity,
    'ccr compounds the ratios of small groups without limit, which can swamp a state or the nation. '
    || 'Use it only to compare with the paper.' as detail,
    [{{ concern(method='method') }}] as concerns
from {{ ref('method_plan') }}
where method = 'ccr' and is_published

select
    'runaway_ratios' as check_name,
    'warning' as severity,
    'ccr compounds the ratios of small groups without limit, which can swamp a state or the nation. '
    || 'Use it only to compare with the paper.' as detail,
    [{{ concern(method='method') }}] as concerns
from {{ ref('method_plan') }}
where method = 'ccr' and is_published

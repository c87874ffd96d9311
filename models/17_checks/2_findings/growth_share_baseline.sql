select
    'growth_share_baseline' as check_name,
    'info' as severity,
    format('growth_share scales from the scenario {}; --baseline-scenario sets another.', any_value(scenario))
        as detail,
    [{{ concern(method="'growth_share'") }}] as concerns
from {{ ref('growth_share_baseline_totals') }}
having any_value(scenario) != 'SSP2'

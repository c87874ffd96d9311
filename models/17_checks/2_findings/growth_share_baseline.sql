-- Notes which scenario is the baseline of the method growth_share. The method projects that scenario first and scales
-- all others from it, so the choice bears on all of its results. It fires when the baseline is not the usual one.
-- growth_share_baseline_totals has the baseline's total in each year, so all of its rows have the same scenario.
-- One row, or none. It concerns growth_share.

-- The default of --baseline-scenario.
{% set usual_baseline = 'SSP2' %}

select
    'growth_share_baseline' as check_name,
    'info' as severity,
    format(
        'The growth_share method projects the scenario "{}" first, and scales its other scenarios from that baseline. '
        || 'To choose another baseline, use --baseline-scenario.',
        any_value(scenario)
    ) as detail,
    [{{ concern(method="'growth_share'") }}] as concerns
from {{ ref('growth_share_baseline_totals') }}
having any_value(scenario) != '{{ usual_baseline }}'

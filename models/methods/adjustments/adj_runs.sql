select
    (row_number() over (order by plan.method, adjustments.scenario))::int as path,
    plan.method,
    adjustments.scenario,
    adjustments.base_scenario,
    min(adjustments.year) as first_year
from {{ ref('adjustments') }} as adjustments
cross join {{ ref('method_plan') }} as plan
anti join {{ assumed_scenarios() }} as assumed
    on adjustments.base_scenario = assumed.scenario and plan.method != 'ensemble'
where plan.is_published and plan.is_controlled and plan.detail = 'cell'
group by plan.method, adjustments.scenario, adjustments.base_scenario

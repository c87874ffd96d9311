select
    (row_number() over (order by plan.method, adjustments.scenario))::int as path,
    plan.method,
    adjustments.scenario,
    adjustments.base_scenario,
    min(adjustments.counted_year) - 5 as launch_year,
    max(years.year) as last_year
from {{ ref('adjustments') }} as adjustments
inner join {{ ref('scenario_years') }} as years on adjustments.base_scenario = years.scenario
cross join {{ ref('method_plan') }} as plan
where plan.is_published and plan.is_controlled and plan.detail = 'cell'
group by plan.method, adjustments.scenario, adjustments.base_scenario

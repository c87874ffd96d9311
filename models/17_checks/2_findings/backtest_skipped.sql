with plan as (
    select * from {{ ref('method_plan') }}
)

select
    'backtest_skipped' as check_name,
    'info' as severity,
    format(
        '{} is not tested from {}: it lacks {}.',
        method, string_agg(needs.launch_year, ', ' order by needs.launch_year), needs.lacks
    ) as detail,
    [{{ concern(method='method') }}] as concerns
from {{ ref('method_lacks') }} as needs
inner join plan using (method)
where plan.is_scored
group by method, needs.lacks

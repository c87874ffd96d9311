-- Notes that a method has no backtest from some launch years, and which input it lacks there. That explains the gaps in
-- the tables of errors. It fires only for a method whose backtests this build scores (`is_scored`).
-- method_lacks has a row for each method and launch year that lacks an input, and `lacks` names the input in words.
-- One row for each method and missing input. It concerns that method.

select
    'backtest_skipped' as check_name,
    'info' as severity,
    format(
        'The {} method has no backtest from {}. For {}, the build lacks {}.',
        method, {{ first_few('missing_inputs.launch_year', 'year', most=10) }},
        {{ agreeing('count(*)', 'that launch year', 'those launch years') }}, missing_inputs.lacks
    ) as detail,
    [{{ concern(method='method') }}] as concerns
from {{ ref('method_lacks') }} as missing_inputs
inner join {{ ref('method_plan') }} as plan using (method)
where plan.is_scored
group by method, missing_inputs.lacks

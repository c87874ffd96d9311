-- Warns that a method's main projection, or one of its backtests, has no intervals. A method learns its intervals from
-- the errors of earlier projections, so too short a history leaves it with none.
-- It fires when a published method that `learns_intervals` has no row in learned_widths for a launch year.
-- The blend and the ensemble have that trait. learned_widths has the widths that past errors gave.
-- One row for each such method, which lists those launch years. It concerns that method.

select
    'no_intervals' as check_name,
    'warning' as severity,
    format(
        'The {} method has no 80% ranges when it projects from {}. The ranges are measured from past errors, which '
        || 'takes 15 years of history before the launch year. Add earlier years to population/.',
        launches.method, {{ first_few('launches.launch_year', 'year', most=10) }}
    ) as detail,
    [{{ concern(method='launches.method') }}] as concerns
from {{ ref('method_launches') }} as launches
inner join {{ ref('method_plan') }} as plan on launches.method = plan.method
anti join {{ ref('learned_widths') }} as widths
    on launches.method = widths.method and launches.launch_year = widths.launch_year
where plan.learns_intervals and plan.is_published and (launches.is_main or launches.is_backtest)
group by launches.method

-- Sets each control beside the history in the main launch year. Rebasing closes the gap between the two.
-- One row for each control group: the people of one scenario, area, race, sex and band of ages.
--
--   by_history  The group's people in the history.
--   by_control  The group's people according to the control's file. Null if the control starts more than five years
--               after the launch, or has only one year.

with observed_totals as (
    select
        members.control_id,
        timeline.launch_year,
        sum(members.launch_population) as by_history
    from {{ ref('control_members') }} as members
    cross join {{ ref('timeline') }} as timeline
    group by all
),

-- Each of a control's years and totals, with the `earlier_year` and `earlier_population` of the one before it.
spans as (
    {{ spans_between_years(ref('control_values'), 'control_id') }}
)

-- The control is read off the straight line of its first span that ends after the launch. So a control that starts
-- within a step of the launch is traced back along its first two years, though never below zero.
-- With 110 in 2025 and 130 in 2030, it is 106 at a launch in 2024. The `if` is there because `greatest` skips a null.
select
    totals.control_id,
    totals.launch_year,
    totals.by_history,
    if(spans.year is null, null, greatest({{ interpolate('spans', 'totals.launch_year') }}, 0)) as by_control
from observed_totals as totals
left join spans
    on
        totals.control_id = spans.control_id
        and totals.launch_year < spans.year
        and totals.launch_year + 5 >= spans.earlier_year
qualify row_number() over (partition by totals.control_id order by spans.year) = 1

with observed as (
    select
        members.control_id,
        timeline.launch_year,
        sum(members.launch_population) as observed
    from {{ ref('control_members') }} as members
    cross join {{ ref('timeline') }} as timeline
    group by all
),

spans as (
    {{ spans_between_years(ref('control_values'), 'control_id') }}
)

-- A control that starts within a step of the launch is traced back along its first two years. A later one has no
-- figure for the launch.
select
    observed.*,
    if(spans.year is null, null, greatest({{ interpolate('spans', 'observed.launch_year') }}, 0)) as published
from observed
left join spans
    on
        observed.control_id = spans.control_id
        and observed.launch_year < spans.year
        and observed.launch_year + 5 >= spans.earlier_year
qualify row_number() over (partition by observed.control_id order by spans.year) = 1

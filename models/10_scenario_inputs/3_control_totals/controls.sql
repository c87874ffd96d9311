with given as (
    select * from {{ ref('control_values') }}
),

-- A control that starts after the launch is approached from the observed population or, if it is to be rebased,
-- from its own figure for the launch, which rebasing then makes the observed one.
approaches as (
    select
        launches.control_id,
        launches.launch_year as year,
        if(control_groups.is_rebased and launches.published > 0, launches.published, launches.observed) as population
    from {{ ref('control_launches') }} as launches
    inner join {{ ref('control_groups') }} as control_groups on launches.control_id = control_groups.control_id
    anti join given on launches.control_id = given.control_id and launches.launch_year >= given.year
),

knots as (
    select * from given
    union all
    select * from approaches
),

spans as (
    {{ spans_between_years('knots', 'control_id') }}
)

select
    years.scenario,
    years.year,
    spans.control_id,
    ({{ interpolate('spans', 'years.year') }}) * coalesce(rebasing.factor, 1) as population
from spans
inner join {{ ref('control_groups') }} as control_groups on spans.control_id = control_groups.control_id
inner join {{ ref('scenario_years') }} as years
    on control_groups.scenario = years.scenario and years.year between spans.earlier_year + 1 and spans.year
inner join {{ ref('timeline') }} as timeline on years.year > timeline.launch_year
left join
    {{ ref_or_empty('control_rebasing') }} as rebasing
    on spans.control_id = rebasing.control_id and years.year = rebasing.year

-- The totals that the projections must meet: each control, interpolated to the published years and rebased if asked.
-- One row for each control group and each published year of its scenario after the launch.
-- A control group is the people of one scenario, area, race, sex and band of ages, and `control_id` is its number.

with given_totals as (
    select * from {{ ref('control_values') }}
),

-- A control that starts after the launch needs a total for the launch year too, and takes the observed population
-- (`by_history`). If it is to be rebased, it takes its own figure traced back to the launch (`by_control`) if it has
-- one above zero. The rebasing factor then turns that into the observed population.
launch_totals as (
    select
        launches.control_id,
        launches.launch_year as year,
        if(control_groups.is_rebased and launches.by_control > 0, launches.by_control, launches.by_history)
            as population
    from {{ ref('control_launches') }} as launches
    inner join {{ ref('control_groups') }} as control_groups on launches.control_id = control_groups.control_id
    anti join given_totals
        on launches.control_id = given_totals.control_id and launches.launch_year >= given_totals.year
),

known_totals as (
    select * from given_totals
    union all
    select * from launch_totals
),

-- Each known total, with the `earlier_year` and `earlier_population` of the one before it.
spans as (
    {{ spans_between_years('known_totals', 'control_id') }}
)

-- Each published year is read off the straight line of the span that holds it.
-- A control that is not rebased has no row in control_rebasing, and so a factor of 1.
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

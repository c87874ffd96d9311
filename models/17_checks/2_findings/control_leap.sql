-- Tells the user how far the controls lie from the observed population in the launch year. It gives two findings:
--   - control_leap warns of controls that are used as given, since their results jump by the gap at once.
--   - controls_rebased notes the gaps that rebasing removed, whatever their size.
-- One row for each of those findings, with the user's own files apart from publishers' files.
-- It concerns each scenario and place with such a gap. The value is the gap of its worst age group, in percent.

-- A control that is not rebased gives the warning if its gap is wider than this. The sentence quotes the figure.
{% set widest_ordinary_gap_pct = 5 %}
-- The size of every gap exceeds this, so that all rebased controls are noted.
{% set any_gap_pct = -1 %}
-- The sentence names this many scenarios, those with the widest gaps.
{% set most_named = 6 %}

-- The gap of each scenario, place and age group, over both sexes and all races.
-- control_groups has a row for each group of people that is held to one total. control_launches has each group's people
-- in the launch year, by the control (`by_control`) and by the history (`by_history`).
-- The gap = 100 * (by_control / by_history - 1). It is null, and goes unreported, if the control starts over a step
-- after the launch or the history has nobody there. An age group here is the control's own band of ages, from the
-- five-year group `age_start` to the group `age_last_start`.
with gaps_by_age as (
    select
        control_groups.scenario,
        control_groups.is_rebased,
        {{ is_own_file('control_groups.file_path') }} as is_in_own_file,
        control_groups.area,
        launches.launch_year,
        -- This is like " in Kansas", and is empty for the whole build.
        coalesce(' in ' || labels.place_name, '') as in_place,
        case
            when control_groups.age_last_start < 85
                then format('ages {}-{}', control_groups.age_start, control_groups.age_last_start + 4)
            when control_groups.age_start > 0 then format('ages {}+', control_groups.age_start)
            else 'all ages'
        end as ages,
        100 * (sum(launches.by_control) / nullif(sum(launches.by_history), 0) - 1) as gap_pct
    from {{ ref('control_launches') }} as launches
    inner join {{ ref('control_groups') }} as control_groups on launches.control_id = control_groups.control_id
    left join {{ ref('place_labels') }} as labels on control_groups.area = labels.area
    group by all
),

-- The age group with the widest gap, in each scenario and place.
gaps_by_place as (
    select
        scenario,
        is_rebased,
        is_in_own_file,
        area,
        launch_year,
        in_place,
        arg_max(ages, abs(gap_pct)) as ages,
        arg_max(gap_pct, abs(gap_pct)) as gap_pct
    from gaps_by_age
    group by scenario, is_rebased, is_in_own_file, area, launch_year, in_place
),

-- The scenarios that have a gap to report, each with its widest gap as the example.
gaps_by_scenario as (
    select
        scenario,
        is_rebased,
        is_in_own_file,
        launch_year,
        max(abs(gap_pct)) as widest_pct,
        arg_min(format('"{}" ({:+.0f}% at {}{})', scenario, gap_pct, ages, in_place), (-abs(gap_pct), area))
            as example,
        list({{ concern(area='area', scenario='scenario', value='gap_pct') }}) as concerns
    from gaps_by_place
    where abs(gap_pct) > if(is_rebased, {{ any_gap_pct }}, {{ widest_ordinary_gap_pct }})
    group by all
)

select
    if(is_rebased, 'controls_rebased', 'control_leap') as check_name,
    if(is_rebased, 'info', 'warning') as severity,
    format(
        if(
            is_rebased,
            'Control totals were rebased: each was shifted to start from the {0} population, and matches its original '
            || 'figure only in its last year. Before the shift, the gap from that population was widest in {1}.',
            'Control totals differ from the {0} population by more than 5% in {1}. The totals are used as given, so '
            || 'the results jump in the first projected year. To start them from the {0} population, build with '
            || '--rebase-controls. That flag does not change a file whose description file says `rebase: no`.'
        ),
        launch_year, {{ first_few('example', 'scenario', worst_by='widest_pct', most=most_named) }}
    ) as detail,
    is_in_own_file,
    flatten(list(concerns)) as concerns
from gaps_by_scenario
group by is_rebased, is_in_own_file, launch_year

with gaps as (
    select
        control_groups.scenario,
        control_groups.is_rebased,
        {{ is_own_file('control_groups.file_path') }} as is_in_own_file,
        control_groups.area,
        launches.launch_year,
        replace({{ for_area('control_groups.area') }}, ' for ', ' in ') as place,
        case
            when control_groups.age_last_start < 85
                then format('ages {}-{}', control_groups.age_start, control_groups.age_last_start + 4)
            when control_groups.age_start > 0 then format('ages {}+', control_groups.age_start)
            else 'all ages'
        end as ages,
        100 * (sum(launches.published) / nullif(sum(launches.observed), 0) - 1) as gap_pct
    from {{ ref('control_launches') }} as launches
    inner join {{ ref('control_groups') }} as control_groups on launches.control_id = control_groups.control_id
    group by all
),

places as (
    select
        * exclude (ages, gap_pct),
        arg_max(ages, abs(gap_pct)) as ages,
        arg_max(gap_pct, abs(gap_pct)) as gap_pct
    from gaps
    group by scenario, is_rebased, is_in_own_file, area, launch_year, place
),

widest as (
    select
        scenario,
        is_rebased,
        is_in_own_file,
        launch_year,
        max(abs(gap_pct)) as widest_pct,
        arg_max(format('{} {:+.0f}% at {}{}', scenario, gap_pct, ages, place), abs(gap_pct)) as example,
        list({{ concern('area', scenario='scenario', value='gap_pct') }}) as concerns
    from places
    where abs(gap_pct) > if(is_rebased, -1, 5)
    group by all
)

select
    if(is_rebased, 'controls_rebased', 'control_leap') as check_name,
    if(is_rebased, 'info', 'warning') as severity,
    format(
        if(
            is_rebased,
            'Scenarios are rebased: they start from the history of {}, and match their published figures only in '
            || 'their last year. The widest gaps at the launch were: {}.',
            'Scenarios differ from the history of {} by over 5%, so results jump at once: {}. '
            || 'They are used as published; --rebase-controls starts them from the history, '
            || 'unless a description says `rebase: no`.'
        ),
        launch_year,
        array_to_string(list(example order by widest_pct desc, scenario asc)[:6], '; ')
        || if(count(*) > 6, format('; and {} more', count(*) - 6), '')
    ) as detail,
    is_in_own_file,
    flatten(list(concerns)) as concerns
from widest
group by is_rebased, is_in_own_file, launch_year

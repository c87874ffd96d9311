-- Warns that a control is given by race, but not by the history's race groups. It is then summed over races, so the
-- results meet its total but not its figure for each race.
-- control_notes has a row for each scenario and place with a control. It `is_applied` unless it was skipped.
-- `is_race_unused` is true if it names races that the history does not tell apart, as when the history has only All.
-- One row for each file of such controls. It concerns each control's place and scenario.

select
    'control_race_unused' as check_name,
    'warning' as severity,
    format(
        '{}: The control totals of {} have race groups that the population history lacks. The races were added '
        || 'together, so the projection meets their sum but not the figure for each race. To control each race, use '
        || 'the race groups in marts.population_history.',
        file_name, {{ first_few(quoted('scenario'), 'scenario', most=8) }}
    ) as detail,
    bool_or(is_own_file) as is_in_own_file,
    list({{ concern(area='area', scenario='scenario') }}) as concerns
from {{ ref('control_notes') }}
where is_applied and is_race_unused
group by file_name

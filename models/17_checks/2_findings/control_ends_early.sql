-- Warns that a scenario's controls end before the build's horizon, so that the scenario has no later results.
-- It fires when the first of the scenario's controls to end (`scenario_last_year`) stops short of the last multiple of
-- five up to the horizon year.
-- With a horizon of 2062, controls that reach 2060 give no warning. A control `is_applied` unless it was skipped.
-- One row for each file and last year. It concerns each control's place and scenario, from the year after the last.

select
    'control_ends_early' as check_name,
    'warning' as severity,
    format(
        '{0}: The control totals of {1} end in {2}, so {3} no results after {2}. Add later years to the file, or '
        || 'build with --horizon-year {2}.',
        file_name, {{ first_few(quoted('scenario'), 'scenario', most=8) }}, scenario_last_year,
        {{ agreeing('count(distinct scenario)', 'that scenario has', 'those scenarios have') }}
    ) as detail,
    bool_or(is_own_file) as is_in_own_file,
    list({{ concern(area='area', scenario='scenario', from_year='scenario_last_year + 1') }}) as concerns
from {{ ref('control_notes') }}
where is_applied and scenario_last_year < horizon_year // 5 * 5
group by file_name, scenario_last_year

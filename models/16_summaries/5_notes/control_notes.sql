-- The facts about each control that findings and scenario descriptions put into words.
-- One row for each scenario and `area`, which is All, a state or a county. Skipped controls have rows too.

select
    areas.scenario,
    areas.area,
    areas.state_fips,
    areas.county_fips,
    -- The scenario's name, with " for state 20" or " for county 20161" unless the control covers the whole build.
    areas.scenario || {{ for_area('areas.area') }} as label,

    -- Where the control came from. An own file is the user's table, and not one in a publisher's layout.
    areas.file_path,
    parse_filename(areas.file_path) as file_name,
    {{ is_own_file('areas.file_path') }} as is_own_file,
    areas.is_national,
    areas.is_rebased,
    areas.is_race_unused,  -- The control gives races that the history does not have.

    -- The control's population in its year nearest the launch, beside the history's population at the launch.
    areas.nearest_year,
    areas.years_from_launch,
    areas.control_population,
    areas.history_population,

    -- Why the control is skipped, as a code and in words. Both are null if it is applied.
    areas.skip_cause,
    areas.reason_skipped,
    areas.reason_skipped is null as is_applied,

    areas.first_year,
    areas.last_year,
    timeline.launch_year,
    timeline.horizon_year,
    -- A scenario ends when the first of its applied controls does.
    min(areas.last_year) over (partition by areas.scenario, is_applied) as scenario_last_year
from {{ ref('control_areas') }} as areas
cross join {{ ref('timeline') }} as timeline

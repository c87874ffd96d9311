-- The facts about each control that findings and scenario descriptions put into words.
-- One row for each scenario and `area`, which is All, a state or a county. Skipped controls have rows too.

select
    areas.scenario,
    areas.area,
    areas.state_fips,
    areas.county_fips,

    -- Where the control came from. An own file is the user's table, and not one in a publisher's layout.
    areas.file_path,
    parse_filename(areas.file_path) as file_name,
    {{ is_own_file('areas.file_path') }} as is_own_file,
    areas.is_national,  -- The control is an SSP or a Census Bureau projection of the United States.
    areas.is_rebased,
    areas.is_race_unused,  -- The control gives races that the history does not have, so they are summed into All.
    bases.base_scenario,  -- The scenario that the control starts from, or null for past trends.

    -- The control's population in its year nearest the launch, beside the history's population at the launch.
    areas.nearest_year,
    areas.years_from_launch,  -- Never negative, whether nearest_year is before or after the launch.
    areas.control_population,
    areas.history_population,

    -- Why the control is skipped, as a code and in words. Both are null if it is applied.
    -- The codes are no_state, too_early, national, whole_history, unit and other_area. control_areas has their rules.
    -- A control that passes those is still skipped if a scenario that it starts from is, with the code `base`.
    coalesce(areas.skip_cause, if(bases.skipped_base is null, null, 'base')) as skip_cause,
    coalesce(areas.reason_skipped, format('it starts from "{}", which is skipped', bases.skipped_base))
        as reason_skipped,
    areas.reason_skipped is null and bases.skipped_base is null as is_applied,

    -- The years that the control spans, and then those that the build spans.
    areas.first_year,
    areas.last_year,
    timeline.launch_year,
    timeline.horizon_year,
    -- A scenario ends when the first of its applied controls does.
    -- In a skipped control's row, this is the earliest end of the scenario's skipped controls.
    min(areas.last_year) over (partition by areas.scenario, is_applied) as scenario_last_year
from {{ ref('control_areas') }} as areas
left join {{ ref('control_bases') }} as bases on areas.scenario = bases.scenario
cross join {{ ref('timeline') }} as timeline

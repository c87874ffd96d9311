-- What the build found, with one row for each place, method and scenario that a finding concerns.

{% set findings = [
    'reader_findings', 'failed_expectations', 'absent_cells', 'backtest_skipped', 'calibration',
    'control_covers_some_states', 'control_ends_early', 'control_leap', 'control_race_unused', 'control_skipped',
    'control_starts_late', 'control_superseded', 'county_births_end_early', 'county_without_zone',
    'forecast_fallback', 'group_quarters_held', 'growth_share_adjusted', 'growth_share_baseline', 'made_up_data',
    'method_skipped', 'no_controls', 'no_intervals', 'no_land_area', 'people_in_no_county', 'projected_rates',
    'race_scheme', 'races_estimated', 'shared_out_counties', 'source_overlap', 'source_seam', 'unused_years',
    'zones_superseded', 'ensemble_runs_low', 'implausible_ageing', 'paths_are_not_intervals', 'runaway_ratios',
    'county_controls', 'control_codes_shared', 'adjusted_scenario', 'adjustment_skipped', 'area_skipped',
    'flows_shared', 'own_controls_rebased', 'children_leap', 'backtest_one_sided', 'national_outlook',
    'households_counted', 'no_households', 'components_assumed', 'migration_beyond_observed',
    'later_rates_unused', 'assumption_skipped', 'migration_as_remainder', 'too_few_to_leave', 'students_stay',
    'domestic_migration_unbalanced', 'measure_counted', 'measure_error', 'measure_level', 'measure_missing',
    'households_doubtful', 'control_unbelievable', 'control_jump', 'assumption_unusual', 'target_missed',
    'measure_count_doubtful', 'measure_count_unused', 'measure_exceeds_people', 'measure_incomplete'
] %}

with findings as (
    {% for finding in findings if is_needed(finding) %}
        select * from {{ ref(finding) }}
        {{ 'union all by name' if not loop.last }}
    {% endfor %}
),

concerned as (
    select
        check_name,
        severity,
        detail,
        coalesce(is_in_own_file, false) as is_in_own_file,
        unnest(coalesce(concerns, [{{ concern() }}]), recursive := true)
    from findings
)

select
    check_name,
    method,
    scenario,
    level,
    area,
    from_year,
    value,
    severity,
    detail,
    is_in_own_file,
    case
        when severity = 'info' then null
        when is_in_own_file then 1
        else kinds.priority
    end as priority
from concerned
left join {{ ref('check_kinds') }} as kinds using (check_name)
order by check_name, method, scenario, level, area, from_year, detail

-- Publishes what the build found, to be filtered by place.
-- One row for each finding and concern: a method, a scenario and a place. A null method or scenario means all of them.
-- `detail` is the finding's sentence, `from_year` is the first year that it bears on, and `value` is the figure behind
-- it. `priority` is the order in which to act on a warning, from 1. Notes have none.

{# The models that return findings. They are ephemeral, and dbt 1.11.0 fails on a very long query that reads one, so
   keep the SQL below short. #}
{% set findings = [
    'reader_findings', 'failed_expectations', 'absent_cells', 'backtest_skipped', 'calibration',
    'control_covers_some_states', 'control_ends_early', 'control_leap', 'control_race_unused', 'control_skipped',
    'control_starts_late', 'control_superseded', 'county_births_end_early', 'county_without_zone',
    'quarters_places', 'quarters_type_assumed', 'institutions_unknown', 'college_ages_not_split',
    'forecast_fallback', 'group_quarters_held', 'growth_share_adjusted', 'growth_share_baseline', 'made_up_data',
    'method_skipped', 'no_controls', 'no_intervals', 'no_land_area', 'people_in_no_county', 'projected_rates',
    'race_scheme', 'races_estimated', 'shared_out_counties', 'source_overlap', 'source_seam', 'unused_years',
    'zones_superseded', 'ensemble_runs_low', 'implausible_ageing', 'paths_are_not_intervals', 'runaway_ratios',
    'control_on_base', 'components_shared', 'average_omits_residual', 'impossible_rates', 'age_ranges_failed',
    'county_controls', 'control_codes_shared', 'adjusted_scenario', 'adjustment_skipped', 'area_skipped',
    'flows_shared', 'own_controls_rebased', 'children_leap', 'backtest_one_sided', 'national_outlook',
    'households_counted', 'no_households', 'components_assumed', 'migration_beyond_observed',
    'later_rates_unused', 'assumption_skipped', 'migration_as_remainder', 'too_few_to_leave', 'students_stay',
    'life_expectancy_jumps', 'loss_becomes_gain',
    'domestic_migration_unbalanced', 'measure_counted', 'measure_error', 'measure_level', 'measure_missing',
    'households_doubtful', 'control_unbelievable', 'control_jump', 'assumption_unusual', 'target_missed',
    'measure_count_doubtful', 'measure_count_unused', 'measure_exceeds_people', 'measure_incomplete'
] %}

-- A finding has check_name, severity and detail, and may have is_in_own_file and a list of `concerns`.
-- It may also be marked `is_minor`, if it concerns too small a part of the build to belong in the summary.
-- A model that this build does not need is left out.
with findings as (
    {% for finding in findings if is_needed(finding) %}
        select * from {{ ref(finding) }}
        {{ 'union all by name' if not loop.last }}
    {% endfor %}
),

-- Unpacks each concern into its columns. A finding that lists none gets the default concern: the whole build.
one_row_for_each_concern as (
    select
        check_name,
        severity,
        detail,
        coalesce(is_in_own_file, false) as is_in_own_file,
        is_minor,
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
    -- A problem in one of the user's own files comes first. Any other warning has the priority of its kind, if any.
    case
        when severity = 'info' then null
        when is_in_own_file then 1
        when is_minor then null
        else kinds.priority
    end as priority
from one_row_for_each_concern
left join {{ ref('check_kinds') }} as kinds using (check_name)
order by check_name, method, scenario, level, area, from_year, detail

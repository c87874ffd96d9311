name: countycast
version: "0.2.0"
config-version: 2
profile: countycast
require-dbt-version: [">=1.11.0", "<1.13.0"]

model-paths: [models, python_models]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false
  # A selection runs no test of a model that it does not build.
  indirect_selection: buildable
  skip_nodes_if_on_run_start_fails: true

# Each default stands here and nowhere else; docs/settings.md explains them.
vars:
  data: ""
  population: []
  methods: []
  states: []
  launch_year: ""
  horizon_year: 2100
  census_year: ""
  backtest_years: []
  backtest_horizon: 15
  forecaster: exact
  data_docs: ""
  baseline_scenario: ""
  dampening: true
  additivity: true
  keep_races: false
  rebase_controls: false
  compact: false
  adjustments: true
  variants: false
  measures: []
  # Not settings: `countycast build` turns these off where it finds no such files.
  has_assumptions: true
  has_controls: true
  has_households: true
  has_measures: true
  has_several_histories: true

on-run-start: "{{ prepare_marts() }} {{ refuse_partial_build_of_new_code() }}"

# All tags are set in this file. A seed or a model has at most one, which names the method, switch or kind of input that
# needs it. `countycast build` skips a model whose tag is not asked for: see macros/project/needed_models.sql.
seeds:
  countycast:
    +database: work
    +schema: seeds
    broad_age_groups: {+tags: [age_trees]}
    dampening_classes: {+tags: [growth_share]}
    headship: {+tags: [has_households]}
    measure_errors: {+tags: [has_measures]}
    mover_rates: {+tags: [movers]}

# The folders are layers, in order: a model reads only its own folder and those before it. See docs/contributing.md.
models:
  countycast:
    +materialized: step
    +database: work
    +schema: steps
    01_inputs:
      2_files:
        input_files: {+post-hook: "{{ stop_on_problem() }}"}
      3_readers:
        +post-hook: "{{ stop_on_problem() }}"
        stg_adjacency: {+tags: [age_trees]}
        stg_adjustments: {+tags: [adjustments]}
        stg_assumptions: {+tags: [has_assumptions]}
        stg_base_projection: {+tags: [growth_share]}
        stg_fertility: {+tags: [cohort_component]}
        stg_flows: {+tags: [adjustments]}
        stg_households: {+tags: [has_households]}
        stg_measures: {+tags: [has_measures]}
        stg_national_projections: {+tags: [cohort_component]}
    02_sources:
      3_rules: {+materialized: ephemeral}
    03_geography:
      1_counties:
        county_neighbors: {+tags: [age_trees]}
    04_history:
      1_years:
        source_changes: {+tags: [splicing]}
      2_estimated_races:
        estimated_races: {+tags: [keep_races]}
        race_donor_years: {+tags: [keep_races]}
        race_donors: {+tags: [keep_races]}
        race_drifts: {+tags: [keep_races]}
        supplementary_cells: {+tags: [splicing]}
      4_breaks_in_series: {+tags: [splicing]}
    05_controls:
      3_rules: {+materialized: ephemeral}
    06_plan:
      1_component_files:
        calibrations: {+tags: [cohort_component]}
        national_series: {+tags: [cohort_component]}
        vital_years: {+tags: [cohort_component]}
    07_base_population:
      2_break_factors: {+tags: [splicing]}
    08_vital_rates:
      1_births: {+tags: [cohort_component]}
      2_deaths:
        death_counts: {+tags: [cohort_component]}
        hazards_by_state_and_race: {+tags: [cohort_component]}
      5_counties:
        mover_cells: {+tags: [movers]}
        observed_county_migration: {+tags: [assumed]}
    09_households_and_measures:
      1_counts:
        count_year_cells: {+tags: [counts]}
        household_rows: {+tags: [has_households]}
        measure_counts: {+tags: [has_measures]}
        measure_rows: {+tags: [has_measures]}
      2_households: {+tags: [has_households]}
      3_measures: {+tags: [has_measures]}
    10_scenario_inputs:
      1_assumptions:
        +tags: [assumed]
        3_rules: {+materialized: ephemeral}
      3_control_totals:
        base_projection: {+tags: [growth_share]}
        control_rebasing: {+tags: [rebase_controls]}
      4_adjustments:
        +tags: [adjustments]
        2_rules: {+materialized: ephemeral}
    11_methods:
      cohort_component: {+tags: [cohort_component]}
      ensemble: {+tags: [ensemble]}
      hamilton_perry: {+tags: [hamilton_perry]}
      local_level: {+tags: [local_level]}
    13_scenarios:
      2_controls:
        controlled_cells: {+tags: [has_controls]}
        county_control_cells: {+tags: [has_controls]}
        county_migrated_cells: {+tags: [has_controls]}
        county_rakes: {+tags: [has_controls]}
        raking_problems: {+tags: [has_controls]}
        shared_total_cells: {+tags: [has_controls]}
      3_assumptions: {+tags: [assumed]}
      4_controls_on_bases: {+tags: [has_controls]}
      5_what_ifs: {+tags: [adjustments]}
    14_downscaling:
      age_trees: {+tags: [age_trees]}
      growth_share: {+tags: [growth_share]}
    15_validation:
      1_past_launches:
        measure_scales: {+tags: [has_measures]}
      3_backtests: {+tags: [backtests]}
    16_summaries:
      2_households: {+tags: [has_households]}
      4_components:
        missed_targets: {+tags: [assumed]}
        scenario_survival: {+tags: [has_controls]}
        split_periods: {+tags: [has_controls]}
      5_mixed_groups: {+tags: [assumed]}
      6_notes:
        measure_excesses: {+tags: [has_measures]}
    17_checks:
      1_evidence:
        migration_averages_used: {+tags: [assumed]}
      2_findings:
        +materialized: ephemeral
        adjusted_scenario: {+tags: [adjustments]}
        adjustment_skipped: {+tags: [adjustments]}
        age_ranges_failed: {+tags: [backtests]}
        assumption_skipped: {+tags: [assumed]}
        assumption_unusual: {+tags: [assumed]}
        average_omits_residual: {+tags: [assumed]}
        backtest_one_sided: {+tags: [backtests]}
        backtest_skipped: {+tags: [backtests]}
        calibration: {+tags: [cohort_component]}
        county_births_end_early: {+tags: [cohort_component]}
        domestic_migration_unbalanced: {+tags: [assumed]}
        ensemble_runs_low: {+tags: [ensemble]}
        flows_shared: {+tags: [adjustments]}
        forecast_fallback: {+tags: [hamilton_perry]}
        growth_share_adjusted: {+tags: [growth_share]}
        growth_share_baseline: {+tags: [growth_share]}
        households_counted: {+tags: [has_households]}
        households_doubtful: {+tags: [has_households]}
        institutions_unknown: {+tags: [has_measures]}
        life_expectancy_jumps: {+tags: [assumed]}
        loss_becomes_gain: {+tags: [assumed]}
        measure_count_doubtful: {+tags: [has_measures]}
        measure_count_unused: {+tags: [has_measures]}
        measure_counted: {+tags: [has_measures]}
        measure_error: {+tags: [has_measures]}
        measure_exceeds_people: {+tags: [has_measures]}
        measure_incomplete: {+tags: [has_measures]}
        measure_level: {+tags: [has_measures]}
        measure_missing: {+tags: [has_measures]}
        migration_as_remainder: {+tags: [assumed]}
        national_outlook: {+tags: [has_controls]}
        no_land_area: {+tags: [downscaling]}
        own_controls_rebased: {+tags: [rebase_controls]}
        paths_are_not_intervals: {+tags: [local_level]}
        projected_rates: {+tags: [cohort_component]}
        quarters_type_assumed: {+tags: [adjustments]}
        races_estimated: {+tags: [keep_races]}
        source_seam: {+tags: [has_several_histories]}
        students_stay: {+tags: [assumed]}
        target_missed: {+tags: [assumed]}
        too_few_to_leave: {+tags: [assumed]}
    narrow:
      +enabled: "{{ (var('compact', false) | string | lower in ('true', 't', 'yes', 'y', '1')) | as_bool }}"
      +database: countycast
      +schema: narrow_tables
      +persist_docs: {relation: true}
      narrow_cohort_component_cells: {+tags: [cohort_component]}
      narrow_cohort_component_runs: {+tags: [cohort_component]}
    rates:
      +materialized: mart
      +database: countycast
      +schema: rates
      +contract: {enforced: true}
      adjustment_steps: {+tags: [adjustments]}
      child_woman_ratios: {+tags: [hamilton_perry]}
      cohort_change_forecasts: {+tags: [hamilton_perry]}
      earlier_born_factors: {+tags: [assumed]}
      household_rates: {+tags: [has_households]}
      measure_counties: {+tags: [has_measures]}
      measure_rates: {+tags: [has_measures]}
    marts:
      +materialized: mart
      +database: countycast
      +schema: marts
      +access: public
      +contract: {enforced: true}
      age_structure_projections: {+tags: [age_trees]}
      age_tree_fit: {+tags: [age_trees]}
      age_tree_rules: {+tags: [age_trees]}
      assumptions: {+tags: [assumed]}
      backtest_by_area: {+tags: [backtests]}
      backtest_by_state: {+tags: [backtests]}
      backtest_counties: {+tags: [backtests]}
      backtest_errors: {+tags: [backtests]}
      backtest_errors_by_group: {+tags: [backtests]}
      backtest_measures: {+tags: [has_measures]}
      county_household_ages: {+tags: [has_households]}
      growth_share_steps: {+tags: [growth_share]}
      household_counts: {+tags: [has_households]}
      local_level_paths: {+tags: [local_level]}
      measures: {+tags: [has_measures]}
      moves: {+tags: [adjustments]}
      what_if_people: {+tags: [adjustments]}
      zone_components: {+tags: [cohort_component]}
      zone_projections: {+tags: [cohort_component]}
    any_year:
      +materialized: stored_macro
      +database: countycast
      +schema: marts

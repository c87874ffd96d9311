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

on-run-start: "{{ prepare_marts() }}"

# A seed or a model may have one tag, which says what it is needed for: see macros/is_needed.sql.
seeds:
  countycast:
    +database: work
    +schema: seeds
    broad_age_groups: {+tags: [age_trees]}
    dampening_classes: {+tags: [growth_share]}
    headship: {+tags: [has_households]}
    measure_errors: {+tags: [has_measures]}
    mover_rates: {+tags: [movers]}

models:
  countycast:
    +materialized: step
    +database: work
    settings:
      +schema: core
    readers:
      +schema: staging
      +post-hook: "{{ stop_on_problem() }}"
      stg_adjacency: &age_trees {+tags: [age_trees]}
      stg_adjustments: &adjustments {+tags: [adjustments]}
      stg_assumptions: {+tags: [has_assumptions]}
      stg_flows: *adjustments
      stg_base_projection: &growth_share {+tags: [growth_share]}
      stg_fertility: &cohort_component {+tags: [cohort_component]}
      stg_households: &households {+tags: [has_households]}
      stg_measures: &measures {+tags: [has_measures]}
      stg_national_projections: *cohort_component
    staging:
      +schema: staging
    core:
      +schema: core
      adjustments:
        <<: *adjustments
        rules: &inline {+materialized: ephemeral}
      assumptions:
        <<: &assumptions {+tags: [assumed]}
        rules: *inline
      components: *cohort_component
      controls:
        base_projection: *growth_share
        control_rebasing: {+tags: [rebase_controls]}
        rules: *inline
      history:
        mover_cells: {+tags: [movers]}
        rules: *inline
      households: *households
      measures: *measures
      geography:
        county_neighbours: *age_trees
      races: {+tags: [keep_races]}
      splicing: {+tags: [splicing]}
    methods:
      +schema: methods
      adjustments: *adjustments
      age_trees: *age_trees
      assumed: *assumptions
      cohort_component: *cohort_component
      ensemble: {+tags: [ensemble]}
      growth_share: *growth_share
      hamilton_perry: &hamilton_perry {+tags: [hamilton_perry]}
      local_level: &local_level {+tags: [local_level]}
      scenarios:
        controlled_cells: &controls {+tags: [has_controls]}
        county_control_cells: *controls
        county_migrated_cells: *controls
        county_rakes: *controls
        raking_problems: *controls
        shared_total_cells: *controls
        shared_total_counties: *controls
    validation:
      +schema: validation
      backtests: &backtests {+tags: [backtests]}
    summaries:
      +schema: summaries
      change:
        scenario_survival: *controls
      households: *households
    checks:
      +schema: checks
      findings:
        <<: *inline
        assumption_skipped: *assumptions
        assumption_unusual: *assumptions
        domestic_migration_unbalanced: *assumptions
        measure_count_doubtful: *measures
        measure_count_unused: *measures
        measure_counted: *measures
        measure_error: *measures
        measure_exceeds_people: *measures
        measure_incomplete: *measures
        measure_level: *measures
        measure_missing: *measures
        migration_as_remainder: *assumptions
        students_stay: *assumptions
        target_missed: *assumptions
        too_few_to_leave: *assumptions
        source_seam: {+tags: [has_several_histories]}
    narrow:
      +enabled: "{{ (var('compact', false) | string | lower in ('true', 't', 'yes', 'y', '1')) | as_bool }}"
      +database: countycast
      +schema: narrow_tables
      +persist_docs: {relation: true}
    rates:
      +materialized: mart
      +database: countycast
      +schema: rates
      +contract: {enforced: true}
      adjustment_steps: *adjustments
      child_woman_ratios: *hamilton_perry
      cohort_change_forecasts: *hamilton_perry
      household_rates: *households
      measure_counties: *measures
      measure_rates: *measures
    marts:
      +materialized: mart
      +database: countycast
      +schema: marts
      +access: public
      +contract: {enforced: true}
      age_structure_projections: *age_trees
      age_tree_fit: *age_trees
      age_tree_rules: *age_trees
      backtest_by_area: *backtests
      backtest_by_state: *backtests
      backtest_counties: *backtests
      backtest_errors: *backtests
      backtest_errors_by_group: *backtests
      backtest_measures: *measures
      county_household_ages: *households
      growth_share_steps: *growth_share
      household_counts: *households
      local_level_paths: *local_level
      measures: *measures
      moves: *adjustments
      what_if_people: *adjustments
      zone_components: *cohort_component
      zone_projections: *cohort_component
    any_year:
      +materialized: stored_macro
      +database: countycast
      +schema: marts

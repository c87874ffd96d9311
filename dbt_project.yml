name: countycast
version: "0.1.0"
config-version: 2
profile: countycast
require-dbt-version: [">=1.11.0", "<1.12.0"]

model-paths: [models, python_models]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false

# Each default stands here and nowhere else; docs/settings.md explains them.
vars:
  data: ""
  population: []
  methods: []
  states: []
  launch_year: ""
  horizon_year: 2100
  backtest_years: []
  forecaster: exact
  data_docs: ""
  baseline_scenario: ""
  dampening: true
  additivity: true
  keep_races: false
  rebase_controls: false

seeds:
  countycast:
    +database: work
    +schema: seeds

models:
  countycast:
    +materialized: table
    +database: work
    settings:
      +schema: core
    readers:
      +schema: staging
      +post-hook: "{{ stop_on_problem() }}"
    staging:
      +schema: staging
    core:
      +schema: core
    methods:
      +schema: methods
    validation:
      +schema: validation
    summaries:
      +schema: summaries
    checks:
      +schema: checks
    rates:
      +database: countycast
      +schema: rates
      +persist_docs: {relation: true, columns: true}
    marts:
      +database: countycast
      +schema: marts
      +access: public
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}

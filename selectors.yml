# Named parts of the project. Each has the models of one layer or method, and all that those models need.
# For example, `dbt build --selector ensemble`. To list only a folder's own models, use `dbt ls --select 11_methods.ensemble`.
selectors:
  - name: inputs
    description: "Finds and reads the input files."
    definition: +01_inputs

  - name: geography
    description: "Today's counties, their groups and their cells."
    definition: +03_geography

  - name: history
    description: "One history of the population on today's counties."
    definition: +04_history

  - name: plan
    description: "Which methods run, and from which launch years."
    definition: +06_plan

  - name: vital_rates
    description: "Birth rates, the death schedule, and each county's level of both."
    definition: +08_vital_rates

  - name: scenario_inputs
    description: "The user's assumptions, control totals and adjustments, checked."
    definition: +10_scenario_inputs

  - name: ensemble
    description: "The ensemble."
    definition: +11_methods.ensemble

  - name: hamilton_perry
    description: "The Hamilton-Perry methods: blend, ccd and ccr."
    definition: +11_methods.hamilton_perry

  - name: local_level
    description: "The local level method."
    definition: +11_methods.local_level

  - name: cohort_component
    description: "The cohort-component method."
    definition: +11_methods.cohort_component

  - name: scenarios
    description: "Every county under every scenario."
    definition: +13_scenarios

  - name: growth_share
    description: "The growth share method."
    definition: +14_downscaling.growth_share

  - name: age_trees
    description: "The age trees."
    definition: +14_downscaling.age_trees

  - name: validation
    description: "Intervals and backtests."
    definition: +15_validation

  - name: published
    description: "The marts, the rates and the stored macros."
    definition: {union: [+marts, +rates, +any_year]}

models:
  - name: settings
    description: >
      The settings of the build: dbt's vars, given their types and checked. A var that was left empty is null or an
      empty list, and a later model chooses its default. Any model may read this one, including Python models. One row.

unit_tests:
  - name: only_some_measures_come_with_rates
    model: settings
    overrides: {vars: {measures: workers, methods: blend}}
    given: &methods
      - {input: ref('method_traits'), rows: [{method: blend}]}
      - {input: ref('national_measure_rates'), rows: [{measure: labor_force}]}
    expect:
      rows:
        - problem: >-
            --measures: countycast has no national rates for "workers". Choose from labor_force. A measure whose rates
            you put in measures/ does not need this flag.

  - name: a_mistyped_method_is_refused
    model: settings
    overrides: {vars: {methods: blnd}}
    given: *methods
    expect:
      rows:
        - problem: >-
            --methods: "blnd" is not a method. Choose from blend.

  - name: a_backtest_horizon_off_the_fives_is_refused
    model: settings
    overrides: {vars: {methods: blend, backtest_horizon: 22}}
    given: *methods
    expect:
      rows:
        - problem: >-
            --backtest-horizon: "22" is not a multiple of 5 from 5 to 100. Write a number of years such as 15.

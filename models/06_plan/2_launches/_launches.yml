models:
  - name: method_lacks
    description: >
      The inputs that a method lacks at a launch, in words. A method that has all of its inputs has no row.
      Key: method, launch_year.
  - name: method_plan
    description: >
      Each method's traits, whether this build projects, publishes and scores the method, and what inputs it lacks.
      Stops the build if --methods names a method that lacks an input. Key: method.
  - name: detailed_methods
    description: "The methods that are published by age, sex and race. Key: method."
  - name: method_launches
    description: >
      Every run of a method. A run is the main projection, a backtest, a run whose errors set the intervals, or several
      of these at once. Key: method, launch_year.
  - name: launches
    description: >
      Each year from which any method is projected, with the version of the history (basis_id) that the launch sees.
      Key: launch_year.
  - name: basis_years
    description: >
      The versions of the history. Launches that know the same group quarters and the same breaks in series learn from
      one series of the household population, each up to its own year. Key: basis_id.

unit_tests:
  - name: a_named_method_that_lacks_an_input_is_refused
    model: method_plan
    given:
      - {input: ref('settings'), format: sql, rows: "select ['cohort_component'] as methods"}
      - {input: ref('timeline'), format: sql, rows: select 2010 as launch_year}
      - {input: ref('method_traits'), rows: [{method: cohort_component}]}
      - {input: ref('method_lacks'), rows: [{method: cohort_component, launch_year: 2010, lacks: birth rates}]}
    expect:
      rows:
        - problem: >-
            --methods: the method cohort_component cannot run without birth rates. Add what is missing, or remove
            cohort_component from --methods.

models:
  - name: method_plan
    description: "Which methods are projected, published and scored, and what the others lack. Key: method."
  - name: method_launches
    description: >
      Every run of a method. Key: method, launch_year. A run is the main one, a backtest, one whose errors set the
      intervals, or several of these.
  - name: launches
    description: "Each launch year with its basis. Key: launch_year."
  - name: basis_years
    description: >
      Launches that know the same group quarters and the same seams learn from one series of households, each up
      to its own year. Key: basis_id.
  - name: method_lacks
    description: "The inputs that a method lacks at a launch; no row where it has them all. Key: method, launch_year."
  - name: detailed_methods
    description: The methods that are published by age, sex and race.

unit_tests:
  - name: a_named_method_that_lacks_an_input_is_refused
    model: method_plan
    given:
      - {input: ref('settings'), format: sql, rows: "select ['cohort_component'] as methods"}
      - {input: ref('timeline'), format: sql, rows: select 2010 as launch_year}
      - {input: ref('method_traits'), rows: [{method: cohort_component}]}
      - {input: ref('method_lacks'), rows: [{method: cohort_component, launch_year: 2010, lacks: birth rates}]}
    expect:
      rows: [{problem: "--methods: cohort_component lacks birth rates. Add that, or leave the method out."}]

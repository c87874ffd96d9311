models:
  - name: timeline
    description: The years of the build, with the defaults resolved against the history. One row.
  - name: published_years
    description: "The launch year, the multiples of five after it, and any other year of a user's controls. Key: year."
  - name: year_steps
    description: The steps of the launch's own grid that each published year lies between, with weights that sum to one.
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
  - name: asked_launches
    description: "The main launch and the backtests, as the settings ask for them. Key: launch_year."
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

  - name: a_published_year_lies_between_steps
    description: >
      From 2023, 2025 is two fifths of the way to 2028. A plan's 2024 is half of 2023 and half of that 2025. Its 2028 is
      past the regular years.
    model: year_steps
    given:
      - input: ref('published_years')
        format: csv
        rows: |
          launch_year,year,is_regular
          2023,2023,true
          2023,2024,false
          2023,2025,true
          2023,2028,false
    expect:
      format: csv
      rows: |
        year,step_year,weight
        2023,2023,1
        2024,2023,0.5
        2024,2023,0.3
        2024,2028,0.2
        2025,2023,0.6
        2025,2028,0.4
        2028,2028,1

models:
  - name: scenario_years
    description: The years that each scenario is published for.
  - name: published_years
    description: "The launch year, the multiples of five after it, and any other year of a user's controls. Key: year."
  - name: year_steps
    description: The steps of the launch's own grid that each published year lies between, with weights that sum to one.

unit_tests:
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

models:
  - name: scenario_years
    description: >
      The years for which each scenario is published. What-ifs are not listed, since a what-if has the years of its
      base scenario. Key: scenario, year.
  - name: published_years
    description: "The launch year, the multiples of five after it, and any other year of a user's controls. Key: year."
  - name: year_steps
    description: >
      The weights that interpolate a method's five-year steps to each published year. A year's weights sum to one. A
      year that is not regular may have the same step_year in two rows, so sum the weighted rows.

unit_tests:
  - name: a_published_year_lies_between_steps
    description: >
      From a launch in 2023, the year 2025 is two fifths of the way to the step of 2028. A control's 2024 is half of
      2023 and half of that 2025. The control's 2028 is past the regular years, so it stands for itself.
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

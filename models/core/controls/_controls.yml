models:
  - name: control_rows
    description: The controls of every layout in one shape. A row spans the ages from age_start to age_last_start.
  - name: control_problems
    description: What makes a control unusable. The first row stops the build.
  - name: control_areas
    description: "Whether each control fits the history, or why it is skipped. Key: scenario, state_fips."
  - name: control_groups
    description: "The groups of people that are each held to one total. Key: control_id."
  - name: control_members
    description: "The control that each of a state's cells belongs to. Key: scenario, state_cell_id."
  - name: scenario_years
    description: The years that each scenario is published for.
  - name: controls
    description: "The total of each group in each published year after the launch. Key: control_id, year."
  - name: base_projection
    description: "The user's county projection on the published counties and years. Key: year, county_fips."

unit_tests:
  - name: controls_are_interpolated_from_the_launch_and_between_years
    model: controls
    given:
      - input: ref('timeline')
        rows: [{launch_year: 2020}]
      - input: ref('cells')
        rows: [{cell_id: 1, state_cell_id: 1}]
      - input: ref('launch_cells')
        rows: [{launch_year: 2020, cell_id: 1, in_households: 90, in_group_quarters: 10}]
      - input: ref('control_members')
        rows: [{control_id: 1, state_cell_id: 1}]
      - input: ref('control_groups')
        rows: [{control_id: 1, scenario: own, state_fips: All, race: All, sex: All, age_start: 0}]
      - input: ref('control_rows')
        format: csv
        rows: |
          scenario,state_fips,race,sex,age_start,year,population
          own,All,All,All,0,2030,120
          own,All,All,All,0,2040,160
      - input: ref('scenario_years')
        format: sql
        rows: select 'own' as scenario, unnest([2020, 2025, 2030, 2035, 2040]) as year
    expect:
      format: csv
      rows: |
        year,population
        2025,110
        2030,120
        2035,140
        2040,160

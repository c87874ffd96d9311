models:
  - name: control_members
    description: >
      The state cells that each control group covers, with their people at the launch. For a county's control, only
      that county's people are counted. Key: scenario, area, state_cell_id.
  - name: control_launches
    description: >
      Each control group's people in the launch year, according to the history (`by_history`) and to the control's own
      file (`by_control`). Key: control_id.
  - name: control_rebasing
    description: >
      The factor by which --rebase-controls multiplies each control group's total. The table is empty without that
      flag. Key: control_id, year.
    columns:
      - {name: control_id, data_type: integer}
      - {name: year, data_type: integer}
      - {name: factor, data_type: double}
  - name: controls
    description: >
      The total that each control group must meet in each published year after the launch, once it is interpolated and,
      if asked, rebased. Key: control_id, year.
  - name: base_projection
    description: >
      The user's own projection of county totals, which the method growth_share starts from, on the published counties
      and years. Stops the build if a county's figure is missing or ambiguous. Key: year, county_fips.

unit_tests:
  - name: controls_are_interpolated_from_the_launch_and_between_years
    model: controls
    given:
      - input: ref('timeline')
        rows: [{launch_year: 2020}]
      - {input: ref('control_rebasing'), rows: []}
      - input: ref('control_launches')
        rows: [{control_id: 1, launch_year: 2020, by_history: 100}]
      - input: ref('control_groups')
        rows: [{control_id: 1, scenario: own}]
      - input: ref('control_values')
        rows: [{control_id: 1, year: 2030, population: 120}, {control_id: 1, year: 2040, population: 160}]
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

  - name: a_control_is_read_at_the_launch_or_traced_back_one_step
    model: control_launches
    given:
      - {input: ref('timeline'), rows: [{launch_year: 2024}]}
      - input: ref('control_members')
        rows: [{control_id: 1}, {control_id: 2}, {control_id: 3}]
      - input: ref('control_values')
        format: csv
        rows: |
          control_id,year,population
          1,2020,100
          1,2025,110
          1,2030,500
          2,2025,110
          2,2030,130
          3,2030,110
          3,2035,130
    expect:
      rows: [{control_id: 1, by_control: 108}, {control_id: 2, by_control: 106}, {control_id: 3, by_control: null}]

  - name: the_gap_at_the_launch_follows_its_cohort_and_fades
    description: >
      The history has half of the control's children, and all of its 5-9. Halfway to the last year, that cohort is
      5-9 and the newborn take its ratio too, so both are cut by a quarter.
    model: control_rebasing
    given:
      - {input: ref('timeline'), rows: [{launch_year: 2020}]}
      - {input: ref('control_areas'), rows: [{scenario: own, area: All, last_year: 2030, is_rebased: true}]}
      - {input: ref('scenario_years'), rows: [{scenario: own, year: 2025}, {scenario: own, year: 2030}]}
      - input: ref('control_launches')
        rows: [{control_id: 1, by_history: 64, by_control: 128}, {control_id: 2, by_history: 64, by_control: 64}]
      - input: ref('control_members')
        format: csv
        rows: |
          scenario,control_id,area,state_fips,race,sex,age_start,launch_population
          own,1,All,91,All,Male,0,64
          own,2,All,91,All,Male,5,64
      - input: ref('cohort_ages')
        format: csv
        rows: |
          years_later,age_start,other_age_start,weight
          -5,0,0,1
          -5,5,0,1
          -10,5,0,1
    expect:
      format: csv
      rows: |
        control_id,year,factor
        1,2025,0.75
        2,2025,0.75
        2,2030,1

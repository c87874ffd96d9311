models:
  - name: projected_groups
    description: >
      The control of the state or nation that covers each of a state's cells, and the people projected in its whole
      group. Key: method, scenario, year, state_cell_id.
  - name: county_control_cells
    description: "The cells of counties with their own controls, before raking. Key: method, scenario, year, cell_id."
  - name: county_migrated_cells
    description: The same, `unraked` but with the migrants that bring the ensemble to controls that have no ages.
  - name: county_rakes
    description: >
      Their people before and after raking, where a county's control meets a wider one. Key: method, year,
      county_control_id, control_id.
    columns:
      - {name: method, data_type: text}
      - {name: year, data_type: integer}
      - {name: control_id, data_type: integer}
      - {name: projected, data_type: double}
      - {name: people, data_type: double}
  - name: controlled_cells
    description: "Those cells after raking. Key: method, scenario, year, cell_id."
    columns:
      - {name: method, data_type: text}
      - {name: scenario, data_type: text}
      - {name: year, data_type: integer}
      - {name: cell_id, data_type: integer}
      - {name: population, data_type: double}
  - name: control_factors
    description: "What a scenario multiplies all other cells by. Key: method, scenario, year, state_cell_id."
  - name: raking_problems
    description: Stops the build on a control that no raking can meet, by the two rules below.
  - name: county_control_on_nobody
    description: A county's control wants people in a group for which none are projected.
  - name: impossible_control
    description: The first wider control that has nobody to scale, or that its counties' own controls contradict.
  - name: shared_total_cells
    description: "Their cells, brought to their shares by migration. Key: method, scenario, year, cell_id."

unit_tests:
  - name: raking_scales_a_group_to_what_its_counties_leave
    description: >
      The first group goes from 400 to 500. In the second, a county's control takes 300 of the 500, so the others go
      from 400 to 200. The third cell has no control.
    model: control_factors
    given:
      - input: ref('controls')
        rows: [{control_id: 1, year: 2025, population: 500}, {control_id: 2, year: 2025, population: 500}]
      - input: ref('county_rakes')
        rows: [{method: blend, year: 2025, control_id: 2, projected: 100, people: 300}]
      - input: ref('projected_groups')
        format: csv
        rows: |
          method,year,state_cell_id,control_id,projected
          blend,2025,1,1,400
          blend,2025,2,2,500
          blend,2025,3,,70
    expect:
      rows: [{state_cell_id: 1, factor: 1.25}, {state_cell_id: 2, factor: 0.5}, {state_cell_id: 3, factor: 1}]

  - name: counties_that_fill_their_state_meet_both_controls
    description: Two like counties are held to 100 and 300, and the state's two ages to 80 and 320.
    model: county_rakes
    given:
      - {input: ref('projected_groups'), rows: []}
      - input: ref('controls')
        format: sql
        rows: select 2025 as year, unnest([1, 2, 3, 4]) as control_id, unnest([100, 300, 80, 320])::double as population
      - input: ref('county_migrated_cells')
        format: sql
        rows: |
          select
              'blend' as method, 'own' as scenario, 2025 as year, unnest([1, 1, 2, 2]) as county_control_id,
              unnest([3, 4, 3, 4]) as control_id, 64::double as population, 64::double as unraked
    expect:
      format: csv
      rows: |
        county_control_id,control_id,people
        1,3,20
        1,4,80
        2,3,60
        2,4,240

  - name: counties_that_pass_their_states_control_are_refused_with_the_figures
    model: impossible_control
    given:
      - input: ref('control_groups')
        rows: [{scenario: A, control_id: 1, area: "91", file_path: own.csv}]
      - input: ref('control_factors')
        rows: [{method: blend, scenario: A, year: 2025, control_id: 1, control: 11000, taken: 12000, is_impossible: true}]
    expect:
      rows:
        - problem: >-
            own.csv: scenario "A" has 11,000 people in 2025 for state 91, but its county controls come to 12,000 there.
            Make them agree, or give the counties a scenario of their own.

models:
  - name: what_if_paths
    description: "Each adjusted scenario of each method. Key: path."
  - name: what_if_years
    description: "The years of its steps: its base's, and those of its rows. Key: path, year."
  - name: what_if_base_cells
    description: "The adjusted counties under their base scenario, in those years. Key: path, year, cell_id."
  - name: what_if_events
    description: "The cells and ages that each row adds to or draws on. Key: path, row_id, cell_id."
  - name: what_if_differences
    description: "The difference from the base, where there is one. Key: path, year, cell_id, age, is_new."
  - name: what_if_differences_by_age
    description: "Those who have just come or gone, or are in group quarters, by county and age."
    columns:
      - {name: method, data_type: text}
      - {name: scenario, data_type: text}
      - {name: year, data_type: integer}
      - {name: county_fips, data_type: text}
      - {name: age_start, data_type: integer}
      - {name: is_group_quarters, data_type: boolean}
      - {name: is_new, data_type: boolean}
      - {name: people, data_type: double}
  - name: what_if_cells
    description: "The adjusted counties. Key: method, scenario, year, cell_id."
    columns:
      - {name: method, data_type: text}
      - {name: scenario, data_type: text}
      - {name: year, data_type: integer}
      - {name: cell_id, data_type: integer}
      - {name: population, data_type: double}

unit_tests:
  - name: arrivals_age_die_and_have_children_and_a_dormitory_does_not
    description: >
      80 women aged 18 arrive in 2023. Two years on they enter a new group, which half survive. The 40 have a quarter
      of a girl each in five years, so 2 in each of these two. The 30 in a dormitory stay 18.
    model: what_if_differences
    given:
      - {input: ref('cells'), rows: []}
      - {input: ref('adjustment_moves'), rows: []}
      - {input: ref('adjustments'), rows: [{row_id: 1, first_age: 18}, {row_id: 2, first_age: 18}]}
      - input: ref('mover_cells')
        format: sql
        rows: &five_cells |
          select
              range::int as cell_id, cell_id + 1 as next_cell_id, 1 as county_id,
              county_id as county_race_id, '91001' as county_fips, 5 * cell_id - 5 as age_start, cell_id = 5 as is_mother,
              1 as share_of_movers, 2020 as launch_year, 'Male' as sex, 1 as death_multiple,
              0.25 as children_per_woman, 1 as share_of_births, 1 as race_people,
              null::double as in_group_quarters
          from range(1, 6)
      - {input: ref('what_if_paths'), rows: []}
      - &half_die_on_reaching_20
        input: ref('cohort_hazards')
        format: sql
        rows: |
          select
              2020 as launch_year, year, 'Male' as sex, age_start, 1 as local_weight,
              if(age_start = 20, ln(2), 0) as hazard, 0 as hazard_of_oldest
          from range(2020, 2050) as years (year), range(0, 25, 5) as ages (age_start)
      - input: ref('what_if_base_cells')
        format: sql
        rows: |
          select 1 as path, year, cell_id::int as cell_id, 100::double as population
          from (values (2020), (2023), (2025)) as years (year), range(1, 6) as cells (cell_id)
      - input: ref('what_if_events')
        format: csv
        rows: |
          path,year,row_id,batch_id,is_group_quarters,cell_id,first_age,last_age,people
          1,2023,1,1,false,4,18,18,80
          1,2023,2,2,true,4,18,18,30
    expect:
      format: csv
      rows: |
        year,cell_id,age,is_new,people
        2023,4,18,true,30
        2023,4,18,true,80
        2025,4,18,false,30
        2025,5,20,false,40
        2025,1,0,false,2
        2025,1,1,false,2

  - name: movers_are_the_gap_that_they_leave
    description: >
      40 leave in proportion to the 100 and 300 who are there, for a county whose cells lie 36 further on. The base
      keeps half of the younger cohort, so that gap halves, and so do those movers.
    model: what_if_differences
    given:
      - {input: ref('cells'), rows: [{county_fips: "91001", cell_id: 1}, {county_fips: "91003", cell_id: 37}]}
      - {input: ref('adjustment_moves'), rows: [{row_id: 1, county_fips: "91001", to_fips: "91003", share: 1}]}
      - {input: ref('adjustments'), rows: [{row_id: 1}]}
      - {input: ref('mover_cells'), format: sql, rows: *five_cells}
      - {input: ref('what_if_paths'), rows: []}
      - *half_die_on_reaching_20
      - input: ref('what_if_base_cells')
        format: csv
        rows: |
          path,year,cell_id,population
          1,2020,2,1
          1,2025,2,100
          1,2025,3,300
          1,2030,3,50
          1,2030,4,300
      - input: ref('what_if_events')
        format: csv
        rows: |
          path,year,row_id,batch_id,is_group_quarters,cell_id,first_age,last_age,people
          1,2025,1,1,false,2,5,9,-40
          1,2025,1,1,false,3,10,14,-40
    expect:
      format: csv
      rows: |
        year,cell_id,people
        2025,2,-10
        2025,3,-30
        2025,38,10
        2025,39,30
        2030,3,-5
        2030,4,-30
        2030,39,5
        2030,40,30

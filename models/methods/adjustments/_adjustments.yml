models:
  - name: adj_runs
    description: "Each adjusted scenario of each method, stepped from five years before its first row. Key: path."
  - name: adj_bases
    description: "The adjusted counties under their base scenarios. Key: method, base_scenario, year, cell_id."
  - name: adj_base_steps
    description: The same, with the share of each cohort's survivors that the base keeps in the county.
  - name: adj_rates
    description: Survival and children per woman, in the shape that step_cohorts takes.
  - name: adj_events
    description: "Each row's people, and the weights of its cells. Key: path, row_id, cell_id."
  - name: adj_steps
    description: "The difference from the base, where there is one. Key: path, year, cell_id."
  - name: adj_cells
    description: "The adjusted counties. Key: method, scenario, year, cell_id."

unit_tests:
  - name: arrivals_age_die_and_have_children_through_two_steps
    description: >
      80 women aged 15-19 arrive in 2025, and half survive each step. The 40 of 2030 have 20 children, a quarter of
      them girls. In 2035 the 20 women left have 10 more, and half of the first girls are 5-9.
    model: adj_steps
    given:
      - {input: ref('cells'), format: csv, fixture: a_few_cells}
      - {input: ref('adjustment_moves'), rows: []}
      - input: ref('adj_runs')
        rows: [{path: 1, method: blend, base_scenario: SSP2}]
      - input: ref('adj_events')
        rows: [{path: 1, year: 2025, row_id: 1, cell_id: 4, people: 80, weight: 1}]
      - input: ref('adj_rates')
        format: sql
        rows: |
          select
              2020 as launch_year, 2035 as last_year, 1 as path, unnest([1, 2, 3, 4, 5, 6, 19]) as cell_id,
              0::double as launch_population, 0.5 as ratio, 0 as difference, if(cell_id in (1, 19), 0.5, null) as cwr
      - input: ref('adj_base_steps')
        format: sql
        rows: |
          select 'blend' as method, 'SSP2' as base_scenario, year, cell_id, 100 as population, 1 as share_staying
          from range(2025, 2040, 5) as years (year), range(1, 20) as cells (cell_id)
    expect:
      format: csv
      rows: |
        year,cell_id,population
        2025,4,80
        2030,5,40
        2030,1,5
        2030,19,15
        2035,6,20
        2035,2,2.5
        2035,1,2.5
        2035,19,7.5

  - name: movers_keep_their_age_and_never_leave_fewer_than_nobody
    description: >
      40 leave in proportion to the 100 and 300 who are there. The 10 aged 5-9 arrive in the next county, which has
      only that cell here. Five years on, the base has 20 aged 15-19, so the gap of 30 there shrinks to 20; and it
      keeps half of the cohort below, so that gap halves.
    model: adj_steps
    given:
      - input: ref('cells')
        format: csv
        rows: |
          cell_id,next_cell_id,county_fips,race,sex,age_start
          1,2,91001,All,Male,0
          2,3,91001,All,Male,5
          3,4,91001,All,Male,10
          4,5,91001,All,Male,15
          37,38,91003,All,Male,0
          38,39,91003,All,Male,5
      - {input: ref('adjustment_moves'), rows: [{row_id: 1, to_fips: "91003", share: 1}]}
      - input: ref('adj_runs')
        rows: [{path: 1, method: blend, base_scenario: SSP2}]
      - input: ref('adj_events')
        rows:
          - {path: 1, year: 2025, row_id: 1, cell_id: 2, people: -40, weight: 0.5}
          - {path: 1, year: 2025, row_id: 1, cell_id: 3, people: -40, weight: 0.5}
      - input: ref('adj_rates')
        format: sql
        rows: |
          select
              2020 as launch_year, 2030 as last_year, 1 as path, unnest([1, 2, 3, 4, 37, 38]) as cell_id,
              0::double as launch_population, 1 as ratio, 0 as difference, null::double as cwr
      - input: ref('adj_base_steps')
        format: csv
        rows: |
          method,base_scenario,year,cell_id,population,share_staying
          blend,SSP2,2025,2,100,1
          blend,SSP2,2025,3,300,1
          blend,SSP2,2025,38,0,1
          blend,SSP2,2030,3,50,0.5
          blend,SSP2,2030,4,20,1
    expect:
      format: csv
      rows: |
        year,cell_id,population
        2025,2,-10
        2025,3,-30
        2025,38,10
        2030,3,-5
        2030,4,-20

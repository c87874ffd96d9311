models:
  - name: cell_paths
    description: >
      The common shape: every method that projects cells, uncontrolled and on its launch's own grid. Key:
      method, launch_year, year, cell_id. `lower_80` and `upper_80` are a method's own bounds, if it has any.
  - name: own_year_cells
    description: "The cells in the years that only a user's own controls have. Key: method, year, cell_id."
  - name: published_cells
    description: "The main launch in the published years. Key: method, year, cell_id."

unit_tests:
  - name: a_steady_college_county_stays_steady
    description: The dormitory is added back where it was, and does not age into the next group.
    model: cell_paths
    given:
      - {input: ref('ll_paths'), rows: []}
      - {input: ref('ens_paths'), rows: []}
      - {input: ref('cc_paths'), rows: []}
      - input: ref('launch_cells')
        rows:
          - {launch_year: 2010, cell_id: 5, in_group_quarters: 800}
          - {launch_year: 2010, cell_id: 6, in_group_quarters: 0}
      - input: ref('hp_paths')
        format: csv
        rows: |
          launch_year,year,cell_id,population
          2010,2010,5,200
          2010,2010,6,200
          2010,2015,5,200
          2010,2015,6,200
    expect:
      format: csv
      rows: |
        year,cell_id,population
        2010,5,1000
        2010,6,200
        2015,5,1000
        2015,6,200

  - name: a_launch_off_the_fives_is_interpolated
    model: published_cells
    given:
      - input: ref('method_launches')
        rows: [{method: blend, launch_year: 2023, last_year: 2028, is_main: true}]
      - {input: ref('own_year_cells'), rows: []}
      - input: ref('published_years')
        rows:
          - {launch_year: 2023, year: 2023, grid_year_before: 2023, weight_of_year_after: 0, is_regular: true}
          - {launch_year: 2023, year: 2025, grid_year_before: 2023, weight_of_year_after: 0.4, is_regular: true}
      - input: ref('cell_paths')
        rows:
          - {method: blend, launch_year: 2023, year: 2023, cell_id: 1, population: 100}
          - {method: blend, launch_year: 2023, year: 2028, cell_id: 1, population: 150}
    expect:
      rows: [{year: 2023, population: 100}, {year: 2025, population: 120}]

models:
  - name: group_quarters_in_use
    description: "The group quarters of each set of launches. Key: group_quarters_year, cell_id."
  - name: household_population
    description: "The history less group quarters. Key: basis_id, year, cell_id."
  - name: launch_cells
    description: "Where every method starts. Key: launch_year, cell_id."
  - name: launch_pyramids
    description: "The same as pyramids. Key: launch_year, county_race_id."

unit_tests:
  - name: group_quarters_leave_every_year_but_never_more_than_the_cell
    model: household_population
    given:
      - input: ref('basis_years')
        rows: [{last_launch_year: 2010, group_quarters_year: 2010}]
      - input: ref('group_quarters_in_use')
        rows: [{group_quarters_year: 2010, cell_id: 5, population: 800}]
      - input: ref('history')
        format: csv
        rows: |
          year,cell_id,population
          2000,5,500
          2005,5,1000
          2010,5,1000
          2010,6,200
          2015,5,1000
    expect:
      format: csv
      rows: |
        year,cell_id,population,in_group_quarters
        2000,5,0,500
        2005,5,200,800
        2010,5,200,800
        2010,6,200,0

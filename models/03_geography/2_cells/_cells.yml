models:
  - name: split_shares
    description: The share of each cell of a parent county that goes to each of today's counties.
  - name: cells
    description: >
      The grid of county, race, sex and age. Key: cell_id. `next_cell_id` is where a cell's people are five
      years later.
  - name: county_races
    description: "The labels of each pyramid, and the shares of its births that are girls and boys. Key: county_race_id."
  - name: state_cells
    description: "The grid of state, race, sex and age. Key: state_cell_id."
  - name: cohort_ages
    description: >
      The groups that an age group's people are in, some years later or earlier, with the part of each that they
      fill. The unborn count as the youngest. Key: years_later, age_start, other_age_start.

unit_tests:
  - name: shares_follow_a_chain_of_splits
    description: A gave a quarter to B and the rest to C; later C gave half to D.
    model: split_shares
    given:
      - input: ref('cells')
        rows: [{race: All, sex: Male, age_start: 0}]
      - input: ref('county_splits')
        format: csv
        rows: |
          old_fips,new_fips,from_year,last_year,first_year,part_of_new
          A,B,0,1989,1990,1
          A,C,0,1989,1990,1
          C,C,0,1999,2000,1
          C,D,0,1999,2000,1
      - input: ref('spliced_rows')
        format: csv
        rows: |
          county_fips,year,race,sex,age_start,population
          B,1990,All,Male,0,10
          C,1990,All,Male,0,30
          C,2000,All,Male,0,20
          D,2000,All,Male,0,20
    expect:
      format: csv
      rows: |
        old_fips,new_fips,share
        A,B,0.25
        A,C,0.375
        A,D,0.375
        C,C,0.5
        C,D,0.5

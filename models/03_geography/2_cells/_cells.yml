models:
  - name: cells
    description: >
      The grid of county, race, sex and five-year age group, with the ids that large tables carry in place of those
      labels. `next_cell_id` is the cell that a cell's people are in five years later. Key: cell_id.

  - name: county_races
    description: >
      The county and race of each pyramid, and the shares of its births that are girls and boys. Key: county_race_id.

  - name: state_cells
    description: >
      The grid of state, race, sex and five-year age group. Key: state_cell_id.

  - name: cohort_ages
    description: >
      The age groups that one age group's people fall in some years later or earlier, with the part of each group that
      they fill. People not yet born count as the youngest group. Key: years_later, age_start, other_age_start.

  - name: split_shares
    description: >
      For each county that split, the share of each cell that goes to each of today's counties in the years from
      `from_year` to `last_year`. A successor that is reached through several chains of splits has a row for each chain.

unit_tests:
  - name: shares_follow_a_chain_of_splits
    description: >
      County A gave a quarter of its people to B and the rest to C. Later, C gave half of its people to D.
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

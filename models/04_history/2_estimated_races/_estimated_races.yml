models:
  - name: race_donor_years
    description: >
      Under --keep-races, the years that a state could borrow races from: for each year that lacks races, the best year
      of each file that has them. Key: state_fips, year, file_id.
    columns:
      - {name: file_id, data_type: integer}
      - {name: state_fips, data_type: text}
      - {name: year, data_type: integer}
      - {name: donor_year, data_type: integer}

  - name: supplementary_cells
    description: >
      The counts of particular files and years, on today's counties: the old source's at a change of source, the totals
      of files that lack races, and the years whose races those files borrow. Key: file_id, year, county_fips, race,
      sex, age_start.

  - name: race_donors
    description: >
      Under --keep-races, the donor of each county and year that lacks races: the file and year whose races it borrows.
      Key: file_id, year, county_fips.

  - name: race_drifts
    description: >
      Under --keep-races, each race's growth as a multiple of its cohorts' growth, over five years of the file that
      races are borrowed from. A small county's figure is pulled toward its state's. Key: donor_file_id, donor_year,
      is_backward, county_fips, race.

  - name: estimated_races
    description: >
      Under --keep-races, the cells of the years whose file lacks races. Each total by county, sex and age is divided as
      the same cohort was in a year that has races. Key: year, cell_id.
    columns:
      - {name: year, data_type: integer}
      - {name: cell_id, data_type: integer}
      - {name: population, data_type: double}

unit_tests:
  - name: races_are_carried_along_cohorts
    description: >
      People aged 5-9 in 2024 were four fifths of the group 0-4 and one fifth of the group 5-9 in 2020. That cohort had
      32 people of race A and 8 + 40 of race B, so a total of 100 is divided 40 to 60.
    model: estimated_races
    overrides: {vars: {keep_races: true}}
    given:
      - {input: ref('race_drifts'), rows: []}
      - input: ref('race_donors')
        rows: [{file_id: 2, year: 2024, county_fips: "91001", donor_file_id: 1, donor_year: 2020}]
      - input: ref('cohort_ages')
        rows:
          - {years_later: -4, age_start: 5, other_age_start: 0, weight: 0.8}
          - {years_later: -4, age_start: 5, other_age_start: 5, weight: 0.2}
      - input: ref('cells')
        format: csv
        rows: |
          cell_id,county_fips,race,sex,age_start
          1,91001,A,Male,5
          2,91001,B,Male,5
      - input: ref('supplementary_cells')
        format: csv
        rows: |
          file_id,year,county_fips,race,sex,age_start,population
          1,2020,91001,A,Male,0,40
          1,2020,91001,B,Male,0,10
          1,2020,91001,B,Male,5,200
          2,2024,91001,All,Male,5,100
    expect:
      rows: [{cell_id: 1, population: 40}, {cell_id: 2, population: 60}]

  - name: a_race_drifts_by_how_it_outgrew_its_cohort
    description: >
      The cohort kept its size while race A went from 200 people to 400. With 200 more people who follow the prior, A's
      drift is 600 / 400 in the state, and (400 + 300) / 400 in the county. Race B's is (400 + 200) / 800 in the state,
      and (400 + 150) / 800 in the county.
    model: race_drifts
    overrides: {vars: {keep_races: true}}
    given:
      - input: ref('race_donors')
        rows: [{year: 2024, county_fips: "91001", donor_file_id: 1, donor_year: 2020}]
      - input: ref('supplementary_cells')
        format: csv
        rows: |
          file_id,year,county_fips,race,sex,age_start,population
          1,2015,91001,A,Male,0,200
          1,2015,91001,B,Male,0,600
          1,2020,91001,A,Male,5,400
          1,2020,91001,B,Male,5,400
          1,2020,91001,B,Male,0,999
    expect:
      rows: [{race: A, drift: 1.75}, {race: B, drift: 0.6875}]

  - name: races_that_no_file_has_are_not_guessed
    model: race_donors
    given:
      - {input: ref('place_names'), rows: []}
      - {input: ref('input_files'), rows: [{file_id: 2, file_path: without.csv}]}
      - {input: ref('race_donor_years'), rows: []}
      - {input: ref('spliced_counties'), rows: [{file_id: 2, state_fips: "92", year: 2020, lacks_races: true}]}
      - input: ref('supplementary_cells')
        rows:
          - {file_id: 1, year: 2020, county_fips: "91001", race: Hispanic}
          - {file_id: 2, year: 2020, county_fips: "92001", race: All}
    expect:
      rows:
        - problem: >-
            --keep-races: without.csv has no races, and no other population file has races for county 92001 to estimate
            them from. Add a file that has this county by race, or leave out --keep-races.

models:
  - name: history
    description: >
      The observed population on today's counties, with a row for every cell, even an empty one. It includes group
      quarters, and keeps any breaks in series. Key: year, cell_id.

  - name: county_history
    description: >
      Each county's observed total population, and its number of males. Key: year, county_fips.

  - name: successor_shares
    description: >
      How a figure given for an older or newer county code is divided among the published counties, by their populations
      in the launch year. Key: source_fips, county_fips.

  - name: group_quarters_rows
    description: >
      The people in group quarters, as a table gives them or as its total less its household population. Counties keep
      the table's codes, and race is `All` where the table lacks the history's races. Key: year, county_fips, race, sex,
      age_start.

  - name: group_quarters_tables
    description: >
      The people in group quarters, spread over the history's cells, for each year that has a table. A cell that no
      table covers has no row. Key: year, cell_id.

  - name: latest_single_ages
    description: >
      Each county's people by single year of age under 85, in the last year up to the launch for which a file has single
      ages. Race is null where that file lacks the history's races. Key: county_fips, race, sex, age.

  - name: single_age_patterns
    description: >
      How each five-year group divides into single ages, in the counties whose files have single ages. It is published
      as rates.age_patterns. Key: county_fips, race, sex, age.

unit_tests:
  - name: group_quarters_are_the_total_less_households
    model: group_quarters_rows
    given:
      - {input: ref('place_names'), rows: []}
      - input: ref('spliced_counties')
        rows: [{race_count: 1}]
      - input: ref('timeline')
        rows: [{launch_year: 2020}]
      - input: ref('input_files')
        rows: [{file_id: 1, file_path: total.csv}, {file_id: 2, file_path: household.csv}]
      - input: ref('stg_group_quarters')
        format: csv
        rows: |
          file_id,quantity,year,county_fips,sex,age_start,population
          1,total,2010,91001,Male,20,900
          2,household,2010,91001,Male,20,250
    expect:
      rows: [{year: 2010, population: 650, problem: null}]

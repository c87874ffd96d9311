models:
  - name: latest_single_ages
    description: >
      Each county's single ages under 85, in the last year up to the launch that a file has them. race is null where
      that file lacks the history's. Key: county_fips, race, sex, age.
  - name: successor_shares
    description: >
      How people given under any vintage of codes are shared among the published counties, by their sizes at the
      launch. Key: source_fips, county_fips.
  - name: history
    description: "The population on today's counties, with every zero. Key: year, cell_id."
  - name: county_history
    description: "Its county totals. Key: year, county_fips."
  - name: group_quarters_rows
    description: Group quarters as given, or as the total less households. Race is `All` where a table has none.
  - name: group_quarters_tables
    description: "Each table on the history's cells. Key: year, cell_id. Cells that no table lists are absent."
  - name: single_age_patterns
    description: What rates.age_patterns publishes.

unit_tests:
  - name: group_quarters_are_the_total_less_households
    model: group_quarters_rows
    given:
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

models:
  - name: source_rows
    description: >
      Every row of every population file, before any file is chosen over another. Files may overlap, so do not sum
      across files.

  - name: source_counties
    description: >
      What each population file holds for each county and year: its total, its race groups and its repeated lines.
      `county_fips` is the file's code after recodes and mergers. Key: file_id, year, source_fips.

  - name: selected_states
    description: >
      The states of the build: those that --states names, or else every state in the population files. Key: state_fips.

  - name: missing_states
    description: >
      Whether the build is known to leave out some states of its nation, so that no national control applies. One row.

  - name: source_overlaps
    description: >
      Which population file is used where several cover the same counties in a year. `winning_file_id` is null for a
      file that is used. Key: file_id, state_fips, year.

  - name: spliced_counties
    description: >
      The file that gives each county and year of the history, and the number of race groups that the history has. Key:
      file_id, year, source_fips.

  - name: spliced_rows
    description: >
      The rows of the population files that the history uses, with the history's race labels. A county that later split
      still has its old borders, and several rows may fall in one cell.

  - name: history_years
    description: >
      The observed years of each state, and the files that each year comes from. Key: state_fips, year.

  - name: county_splits
    description: >
      The county splits that happen within the history. `last_year` is the last observed year before a split. A parent
      that keeps its code is one of its own successors. Key: old_fips, new_fips, last_year.

unit_tests:
  - name: a_county_with_two_parents_weighs_them_by_the_people_moved
    model: county_splits
    given:
      - input: ref('history_years')
        rows: [{state_fips: "91", year: 1999, next_year: 2000}]
      - input: ref('county_descendants')
        rows: [{old_fips: A, new_pattern: N, weight: 300}, {old_fips: B, new_pattern: N, weight: 100}]
      - input: ref('spliced_counties')
        format: csv
        rows: |
          county_fips,state_fips,year
          A,91,1999
          B,91,1999
          A,91,2000
          B,91,2000
          N,91,2000
    expect:
      format: csv
      rows: |
        old_fips,new_fips,last_year,part_of_new
        A,N,1999,0.75
        B,N,1999,0.25
        A,A,1999,1
        B,B,1999,1

  - name: the_file_that_reaches_later_wins_an_overlap
    model: source_overlaps
    given:
      - input: ref('selected_states')
        rows: [{state_fips: "09"}]
      - input: ref('county_descendants')
        rows: [{old_fips: "09001", new_pattern: "091__"}]
      - input: ref('source_counties')
        format: csv
        rows: |
          file_id,state_fips,county_fips,year,is_in_no_county
          1,09,09110,2020,false
          1,09,09110,2021,false
          2,09,09001,2019,false
          2,09,09001,2020,false
    expect:
      format: csv
      rows: |
        file_id,year,winning_file_id
        1,2020,
        1,2021,
        2,2019,
        2,2020,1

  - name: a_seer_line_that_is_repeated_is_counted
    model: source_counties
    given:
      - {input: ref('county_recodes'), rows: []}
      - input: ref('source_rows')
        rows: [{year: 2000, line_code: 3}, {year: 2000, line_code: 3}, {year: 2000, line_code: 4}, {year: 2001, line_code: 3}]
    expect:
      rows: [{year: 2000, duplicate_lines: 1}, {year: 2001, duplicate_lines: 0}]

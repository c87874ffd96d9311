models:
  - name: county_splits
    description: "The splits that this history shows. Key: old_fips, new_fips, last_year (the last before it)."
  - name: source_rows
    description: Every row of every history file, before any is chosen.
  - name: source_counties
    description: "What each file holds, with recodes and mergers applied. Key: file_id, year, source_fips."
  - name: selected_states
    description: The states of the build.
  - name: source_overlaps
    description: "Which file gives way to which. Key: file_id, state_fips, year."
  - name: spliced_counties
    description: The rows of source_counties that make the history, with the race scheme that they share.
  - name: spliced_rows
    description: The rows of those counties and years, still on the borders of their own year.
  - name: history_years
    description: "The years that each state has, and the files that give them. Key: state_fips, year."
  - name: missing_states
    description: Whether the history is known to be less than its nation. One row.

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

  - name: a_seer_line_that_stands_twice_is_counted
    model: source_counties
    given:
      - {input: ref('county_recodes'), rows: []}
      - input: ref('source_rows')
        rows: [{year: 2000, line_code: 3}, {year: 2000, line_code: 3}, {year: 2000, line_code: 4}, {year: 2001, line_code: 3}]
    expect:
      rows: [{year: 2000, duplicate_lines: 1}, {year: 2001, duplicate_lines: 0}]

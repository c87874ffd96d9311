models:
  - name: history_problems
    description: What makes a history unusable. The first row stops the build.
  - name: history_without_people
    description: No county has anyone.
  - name: duplicate_lines
    description: A SEER file gives a cell twice.
  - name: old_code_beside_new
    description: A file has one place under two codes.
  - name: slices_as_rivals
    description: Two files of one span have different people.
  - name: partial_overlap
    description: A newer file lacks counties of the one that it replaces.
  - name: missing_years
    description: A state lacks years between its first and last.
  - name: too_short_history
    description: A state has no two years five apart.
  - name: missing_county
    description: A county begins or ends with no known change.

unit_tests:
  - name: a_county_that_ends_without_a_change_is_refused
    model: missing_county
    given:
      - {input: ref('county_splits'), rows: []}
      - input: ref('history_years')
        rows:
          - {state_fips: "91", year: 2000, next_year: 2001}
          - {state_fips: "91", year: 2001, file_names: history.dat}
      - input: ref('spliced_counties')
        rows:
          - {state_fips: "91", county_fips: "91001", year: 2000}
          - {state_fips: "91", county_fips: "91001", year: 2001}
          - {state_fips: "91", county_fips: "91003", year: 2000}
    expect:
      rows:
        - problem: >-
            history.dat: county 91003 is missing in 2001. Add its rows, or list its change in
            geography/county_changes.csv.

  - name: a_missing_year_is_refused
    model: missing_years
    given:
      - input: ref('history_years')
        rows:
          - {state_fips: "91", year: 2002, next_year: 2003}
          - {state_fips: "91", year: 2003, next_year: 2005, file_names: history.dat}
    expect:
      rows:
        - problem: >-
            history.dat: state 91 is missing 2004, between 2003 and 2005. A history is annual or five-yearly: add what
            is missing.

  - name: a_line_that_stands_twice_is_refused
    model: duplicate_lines
    given:
      - {input: ref('input_files'), rows: [{file_id: 1, file_path: history.dat}]}
      - input: ref('source_counties')
        rows:
          - {file_id: 1, source_fips: "91001", year: 2000, duplicate_lines: 1}
          - {file_id: 1, source_fips: "91001", year: 2001, duplicate_lines: 0}
    expect:
      rows:
        - problem: "history.dat: has duplicate rows for county 91001 in 2000. Remove them, or download the file again."

models:
  - name: history_problems
    description: >
      Every problem that makes the population files unusable as a history, with causes before their consequences. The
      first row stops the build.

  - name: history_without_people
    description: >
      A rule that refuses a history in which no county has any people.

  - name: duplicate_lines
    description: >
      A rule that refuses a SEER file which repeats a line.

  - name: old_code_beside_new
    description: >
      A rule that refuses a population file which has the same people under a county's old code and its new code.

  - name: slices_as_rivals
    description: >
      A rule that refuses two population files which cover the same counties and years but hold different people, such
      as one sex each.

  - name: partial_overlap
    description: >
      A rule that refuses a population file which supersedes another in a state and year, but lacks some of its
      counties.

  - name: missing_years
    description: >
      A rule that refuses a state's history which is neither annual nor five-yearly, because it has a gap.

  - name: too_short_history
    description: >
      A rule that refuses a state's history which spans fewer than five years.

  - name: missing_county
    description: >
      A rule that refuses a history in which a county appears or disappears with no known county change.

unit_tests:
  - name: a_county_that_ends_without_a_change_is_refused
    model: missing_county
    given:
      - {input: ref('place_names'), rows: []}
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
            history.dat: county 91003 has no rows for 2001, although it has rows for 2000. Every county must be in every
            year of the population history. Add the missing rows. If the county was created, merged or given a new code,
            list that change in geography/county_changes.csv instead.

  - name: a_missing_year_is_refused
    model: missing_years
    given:
      - {input: ref('place_names'), rows: []}
      - input: ref('history_years')
        rows:
          - {state_fips: "91", year: 2002, next_year: 2003}
          - {state_fips: "91", year: 2003, next_year: 2005, file_names: history.dat}
    expect:
      rows:
        - problem: >-
            history.dat: the population history of state 91 is missing 2004, between 2003 and 2005. A history must have
            every year or every fifth year. Add population data for the missing year.

  - name: a_line_that_is_repeated_is_refused
    model: duplicate_lines
    given:
      - {input: ref('place_names'), rows: []}
      - {input: ref('input_files'), rows: [{file_id: 1, file_path: history.dat}]}
      - input: ref('source_counties')
        rows:
          - {file_id: 1, source_fips: "91001", year: 2000, duplicate_lines: 1}
          - {file_id: 1, source_fips: "91001", year: 2001, duplicate_lines: 0}
    expect:
      rows:
        - problem: >-
            history.dat: county 91001 has 1 duplicate line in 2000, so some people would be counted twice. Remove the
            duplicates, or download the file again.

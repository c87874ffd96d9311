models:
  - name: control_problems
    description: >
      The messages of every rule about controls, with causes before their consequences. The first row stops the build.
  - name: scenario_given_twice
    description: A rule that catches two files of controls that give one scenario for the same area.
  - name: state_beside_nation
    description: A rule that catches a file whose scenario controls both states and the nation.
  - name: unknown_control_county
    description: A rule that catches a control for a county that the history lacks, in a state that the build has.
  - name: incomplete_control
    description: A rule that catches a control that lacks a sex, an age or a race in some year.
  - name: control_for_other_borders
    description: >
      A rule that catches a control under an older county code, whose figure is far too small for the county that now
      holds that code's people.

unit_tests:
  - name: a_control_for_one_part_of_a_merged_county_is_refused
    model: control_for_other_borders
    given:
      - {input: ref('place_names'), rows: []}
      - {input: ref('timeline'), rows: [{launch_year: 2020}]}
      - {input: ref('stg_control_tables'), rows: [{scenario: own, county_fips: "91901"}]}
      - input: ref('successor_shares')
        rows: [{source_fips: "91901", county_fips: "91005", launch_population: 3600}]
      - input: ref('control_rows')
        rows: [{file_path: own.csv, scenario: own, county_fips: "91005", year: 2025, population: 300}]
    expect:
      rows:
        - problem: >-
            own.csv: the old county code 91901 is now part of county 91005. The control total for that whole county
            would be 300 people in 2025, but its population was 3,600 in the launch year. Give a total for every part of
            the county, or give the whole county's total under the code 91005.

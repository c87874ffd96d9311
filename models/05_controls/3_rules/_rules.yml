models:
  - name: control_problems
    description: What makes a control unusable. The first row stops the build.
  - name: scenario_given_twice
    description: Two files give one scenario for one area.
  - name: incomplete_control
    description: A scenario lacks a sex, age or race in some year.
  - name: state_beside_nation
    description: A scenario that controls both states and the nation.
  - name: unknown_control_county
    description: A county that the history lacks, in a state that it has.
  - name: control_for_other_borders
    description: An old code that is far too small for the county that it is now counted in.

unit_tests:
  - name: a_control_for_one_part_of_a_merged_county_is_refused
    model: control_for_other_borders
    given:
      - {input: ref('timeline'), rows: [{launch_year: 2020}]}
      - {input: ref('stg_control_tables'), rows: [{scenario: own, county_fips: "91901"}]}
      - input: ref('successor_shares')
        rows: [{source_fips: "91901", county_fips: "91005", launch_population: 3600}]
      - input: ref('control_rows')
        rows: [{file_path: own.csv, scenario: own, county_fips: "91005", year: 2025, population: 300}]
    expect:
      rows:
        - problem: >-
            own.csv: code 91901 is now counted in 91005, which so gets 300 people in 2025, but has 3,600 at the launch.
            Give every part of it, or its whole figure under today's code.

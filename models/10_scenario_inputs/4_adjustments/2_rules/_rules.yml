models:
  - name: adjustment_problems
    description: The messages of all the rules on adjustments, in order of precedence. The first row stops the build.
  - name: unknown_base_scenario
    description: A rule that catches an adjustment whose base is not one of the build's scenarios.
  - name: two_base_scenarios
    description: A rule that catches a what-if whose adjustments name more than one base scenario.
  - name: adjustment_before_launch
    description: A rule that catches an adjustment for the launch year or earlier, whose people are already observed.
  - name: unknown_adjusted_county
    description: >
      A rule that catches an adjustment whose county or destination is neither in the history nor a real county of
      another state.
  - name: unknown_adjusted_race
    description: A rule that catches an adjustment for a race that the history does not have.

unit_tests:
  - name: an_adjustment_for_a_county_that_the_history_lacks_is_refused
    model: unknown_adjusted_county
    given:
      - {input: ref('selected_states'), rows: [{state_fips: "91"}]}
      - {input: ref('successor_shares'), rows: [{source_fips: "91001"}]}
      - {input: ref('source_counties'), rows: [{county_fips: "91001"}]}
      - {input: ref('place_names'), rows: []}
      - input: ref('adjustment_rows')
        rows: [{source_line: line 2, source_fips: "91007"}, {source_line: line 3, source_fips: "91001"}]
    expect:
      rows:
        - problem: >-
            line 2: the county code 91007 is not in the population history. Correct the code.

models:
  - name: past_moves
    description: >
      Each county's net migration in the years up to the launch: the Census Bureau's, or else the remainder of the
      history. Key: county_fips, year.
  - name: assumption_rows
    description: >
      The figures of assumptions/ and --variants, on today's counties. `breadth` is 1 for a county, 2 for a state and 3
      for the whole build. Key: scenario, measure, area, year.
  - name: assumption_problems
    description: Stops the build on the first rule that the rows break.
  - name: assumptions
    description: The rows that are applied.
  - name: assumed_scenarios
    description: "Each such scenario, with its assumptions in words. Key: scenario."
  - name: assumption_before_launch
    description: A row's year has passed.
  - name: unknown_assumed_place
    description: A row's county or state is nowhere.
  - name: assumed_twice
    description: Two files give one figure.
  - name: parts_beside_net
    description: Net migration and both of its parts could come to differ.
  - name: unobserved_migration
    description: An average, or a part of migration, rests on figures that the build lacks.
  - name: impossible_migration
    description: A gain or a loss of migrants that no place of that size could have.
  - name: targets_that_disagree
    description: Narrower rows set every county of a wider place, and do not come to its figure.
  - name: impossible_remainder
    description: Narrower rows leave a wider place's other counties a figure that they could not have.

unit_tests:
  - name: the_nations_figures_are_skipped_in_one_state_but_its_averages_apply
    model: assumption_rows
    given:
      - {input: ref('settings'), rows: [{variants: false}]}
      - {input: ref('variants'), rows: []}
      - {input: ref('timeline'), rows: [{launch_year: 2020}]}
      - {input: ref('past_moves'), rows: []}
      - {input: ref('successor_shares'), rows: []}
      - {input: ref('method_plan'), rows: [{method: ensemble, is_published: true}]}
      - {input: ref('selected_states'), rows: [{state_fips: "91"}]}
      - input: ref('stg_assumptions')
        format: csv
        rows: |
          place,area,measure,value,first_year,is_for_nation
          a,All,net_migration,950000,,true
          b,All,net_migration,,2011,true
          c,All,net_migration,500,,false
    expect:
      rows:
        - {place: a, reason_skipped: "they are for the United States, and this build has only a part of it"}
        - {place: b, reason_skipped: null}
        - {place: c, reason_skipped: null}

  - name: a_row_before_the_launch_is_refused
    model: assumption_before_launch
    given:
      - {input: ref('timeline'), rows: [{launch_year: 2024}]}
      - {input: ref('assumption_rows'), rows: [{place: a, year: 2023}, {place: b, year: 2024}]}
    expect:
      rows: [{problem: "a: 2023 is before the launch. Write 2024 for a figure that holds from the start, or a later year."}]

  - name: a_county_of_another_state_is_no_mistake_but_one_of_none_is
    model: unknown_assumed_place
    given:
      - {input: ref('selected_states'), rows: [{state_fips: "91"}]}
      - {input: ref('place_names'), rows: [{county_fips: "20045"}]}
      - {input: ref('source_counties'), rows: [{county_fips: "91001"}]}
      - input: ref('assumption_rows')
        rows:
          - {place: a, area_as_given: "91999"}
          - {place: b, area_as_given: "20045", reason_skipped: elsewhere}
          - {place: c, area_as_given: "77", area: "77", reason_skipped: elsewhere}
    expect:
      rows:
        - {problem: "a: 91999 is no county or state of the history. Correct its code."}
        - {problem: "c: 77 is no county or state of the history. Correct its code."}

  - name: two_files_may_not_give_one_figure
    model: assumed_twice
    given:
      - input: ref('assumption_rows')
        rows:
          - {place: a, scenario: Low, area: All, measure: net_migration, year: 2030}
          - {place: b, scenario: Low, area: All, measure: net_migration, year: 2030}
          - {place: b, scenario: Low, area: All, measure: life_expectancy, year: 2030}
    expect:
      rows: [{problem: "b: gives net_migration for the same place and year as a. Keep one."}]

  - name: net_migration_and_both_parts_must_share_their_years
    model: parts_beside_net
    given:
      - input: ref('assumption_rows')
        format: csv
        rows: |
          place,scenario,area,year,measure
          a,Low,All,2030,net_migration
          a,Low,All,2030,domestic_migration
          a,Low,All,2030,international_migration
          b,Low,All,2040,net_migration
          c,High,All,2030,net_migration
          d,High,All,2040,domestic_migration
    expect:
      rows:
        - problem: >-
            b: net_migration and both of its parts are given for this place, and may not agree in 2040. Give two of them,
            or all three as numbers in every year.

  - name: migration_that_was_not_observed_is_refused
    model: unobserved_migration
    given:
      - {input: ref('past_moves'), rows: [{county_fips: "91001", year: 2011}, {county_fips: "91001", year: 2012}]}
      - input: ref('assumption_rows')
        rows:
          - {place: a, area: All, measure: net_migration, first_year: 2011, last_year: 2012}
          - {place: b, area: "91", measure: net_migration, first_year: 2011, last_year: 2014}
          - {place: c, area: "91001", measure: domestic_migration}
    expect:
      rows:
        - problem: >-
            b: net_migration of 2013 was not observed by the launch. Choose years that marts.observed_components has, from
            2011 to 2012.
        - problem: >-
            c: domestic_migration has not been observed in state 91. Put the Census Bureau's county totals in components/,
            or give net_migration.

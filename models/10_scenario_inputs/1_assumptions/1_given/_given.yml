models:
  - name: assumption_rows
    description: >
      Every figure that a scenario of assumptions states, from assumptions/ and --variants, on today's counties. It
      includes the figures that are not applied, which have a `reason_skipped`. `level_rank` is 1 for a county, 2 for a
      state and 3 for the whole build. Key: scenario, assumption, area, year.

unit_tests:
  - name: the_nations_figures_are_skipped_in_one_state_but_its_averages_apply
    model: assumption_rows
    given:
      - {input: ref('settings'), rows: [{variants: false}]}
      - {input: ref('variants'), rows: []}
      - {input: ref('timeline'), rows: [{launch_year: 2020}]}
      - {input: ref('observed_county_migration'), rows: []}
      - {input: ref('successor_shares'), rows: []}
      - {input: ref('method_plan'), rows: [{method: ensemble, is_published: true}]}
      - {input: ref('selected_states'), rows: [{state_fips: "91"}]}
      - input: ref('stg_assumptions')
        format: csv
        rows: |
          source_line,area,assumption,value,first_year,is_for_nation
          a,All,net_migration,950000,,true
          b,All,net_migration,,2011,true
          c,All,net_migration,500,,false
    expect:
      rows:
        - {source_line: a, reason_skipped: "they are for the United States, and this build has only a part of it"}
        - {source_line: b, reason_skipped: null}
        - {source_line: c, reason_skipped: null}

models:
  - name: local_level_launches
    description: >
      The launches that the method local_level projects from: the main one and its backtests. Key: launch_year.

  - name: local_level_child_woman_history
    description: >
      The past child-woman ratios of each county and race, with their bounds and their logits between those bounds. Key:
      launch_year, year, county_race_id.

  - name: local_level_cohort_forecasts
    description: >
      Each cell's forecast cohort-change ratio and difference, with the standard deviation of each past series. Ages 0-4
      have no row. Key: launch_year, cell_id.

  - name: local_level_child_woman_forecasts
    description: >
      The forecast logit of each county and race's child-woman ratio, with the standard deviation of its past series.
      Key: launch_year, county_race_id.

  - name: local_level_rates
    description: >
      The rates of the method local_level as pyramids, for the macro step_cohorts. The six paths are differences and
      ratios, each with middle, low and high rates. Key: launch_year, path, county_race_id.

  - name: local_level_steps
    description: >
      The household population as pyramids, projected by differences and by ratios, each with middle, low and high
      rates. Key: launch_year, path, year, county_race_id.

  - name: local_level_choices
    description: >
      Which of the six paths of local_level_steps are published as the middle, low and high projections. Key:
      launch_year, county_race_id.

  - name: local_level_projection
    description: >
      The household population that the method local_level projects, as pyramids. `lower_80` and `upper_80` are its low
      and high paths, and are not a true 80% interval. Key: launch_year, year, county_race_id.
    columns:
      - {name: method, data_type: text}
      - {name: launch_year, data_type: integer}
      - {name: year, data_type: integer}
      - {name: county_race_id, data_type: integer}
      - {name: population, data_type: "double[]"}
      - {name: lower_80, data_type: "double[]"}
      - {name: upper_80, data_type: "double[]"}

unit_tests:
  - name: low_and_high_rates_are_1_28_deviations_away_and_ratios_stop_at_zero
    description: >
      A difference of 10 with a standard deviation of 25 moves by 32 each way. A ratio of 1 with a standard deviation of
      6.25 moves by 8 each way, but stops at zero.
    model: local_level_rates
    given:
      - {input: ref('cells'), rows: [{cell_id: 2, county_race_id: 1}]}
      - input: ref('local_level_launches')
        rows: [{launch_year: 2000}]
      - input: ref('local_level_child_woman_history')
        rows: [{launch_year: 2000, year: 2000, county_race_id: 1}]
      - input: ref('local_level_child_woman_forecasts')
        rows: [{launch_year: 2000, county_race_id: 1}]
      - input: ref('local_level_cohort_forecasts')
        rows: [{launch_year: 2000, cell_id: 2, ccr: 1, ccr_sd: 6.25, ccd: 10, ccd_sd: 25}]
    expect:
      format: sql
      rows: |
        select
            2000 as launch_year, null as last_year, 1 as county_race_id, 0 as cwr, path,
            list_resize([ratio], 36, (path like 'ccd%')::int) as ratio,
            list_resize([difference], 36, if(path like 'ccr%', 0, null)) as difference
        from (
            values ('ccd', 1, 10), ('ccd_low', 1, -22), ('ccd_high', 1, 42), ('ccr', 1, 0), ('ccr_low', 0, 0), ('ccr_high', 9, 0)
        ) as paths (path, ratio, difference)

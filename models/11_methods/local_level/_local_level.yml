models:
  - name: local_level_launches
    description: The launches of local_level.
  - name: local_level_child_woman_history
    description: "Child-woman ratios in the scaled logit. Key: launch_year, year, county_race_id."
  - name: local_level_cohort_forecasts
    description: "Each cell's level of CCR and CCD, with standard deviations. Key: launch_year, cell_id."
  - name: local_level_child_woman_forecasts
    description: "The level of each logit. Key: launch_year, county_race_id."
  - name: local_level_rates
    description: Middle, low and high rates, as differences and as ratios, in the shape that step_cohorts takes.
  - name: local_level_steps
    description: The six paths.
  - name: local_level_choices
    description: "Which of them are the middle, low and high. Key: launch_year, county_race_id."
  - name: local_level_projection
    description: local_level in the common shape, with its low and high paths as bounds.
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

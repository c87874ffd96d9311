models:
  - name: ll_launches
    description: The launches of local_level.
  - name: ll_county_cwr
    description: "Child-woman ratios in the scaled logit. Key: launch_year, year, county_race_id."
  - name: ll_cohort_forecasts
    description: "Each cell's level of CCR and CCD, with standard deviations. Key: launch_year, cell_id."
  - name: ll_cwr_forecasts
    description: "The level of each logit. Key: launch_year, county_race_id."
  - name: ll_rates
    description: Middle, low and high rates, as differences and as ratios, in the shape that step_cohorts takes.
  - name: ll_people
    description: The six paths.
  - name: ll_choices
    description: "Which of them are the middle, low and high. Key: launch_year, county_race_id."
  - name: ll_paths
    description: local_level in the common shape, with its low and high paths as bounds.

unit_tests:
  - name: low_and_high_rates_are_1_28_deviations_away_and_ratios_stop_at_zero
    model: ll_rates
    given:
      - {input: ref('cells'), format: csv, fixture: a_few_cells}
      - input: ref('ll_launches')
        rows: [{launch_year: 2000}]
      - input: ref('launch_cells')
        rows: [{launch_year: 2000, cell_id: 2}]
      - input: ref('ll_county_cwr')
        rows: [{launch_year: 2000, year: 2000, county_race_id: 1}]
      - input: ref('ll_cwr_forecasts')
        rows: [{launch_year: 2000, county_race_id: 1}]
      - input: ref('ll_cohort_forecasts')
        rows: [{launch_year: 2000, cell_id: 2, ccr: 1, ccr_sd: 6.25, ccd: 10, ccd_sd: 25}]
    expect:
      format: csv
      rows: |
        path,ratio,difference
        ccd,1,10
        ccd_low,1,-22
        ccd_high,1,42
        ccr,1,0
        ccr_low,0,0
        ccr_high,9,0

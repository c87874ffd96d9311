models:
  - name: past_cells
    description: Projected cells of earlier launches, beside what was observed.
  - name: past_areas
    description: "Their sums. Key: method, launch_year, year, level, area, age_start."
  - name: launch_areas
    description: "Each county's size class at each launch, and the states and nation. Key: launch_year, area."
  - name: known_errors
    description: The errors that each launch could have known, as absolute log ratios. age_start -1 is all ages.
  - name: learned_widths
    description: >
      Half-widths on the log scale after 5, 10 and 15 years, as far as they are tested. Key: method,
      launch_year, level, age_start, size_class.
  - name: interval_widths
    description: The widths for every year, interpolated or extrapolated.
  - name: backtest_areas
    description: The backtests' counties, county ages, states and nation, with intervals.
  - name: backtest_cells
    description: The backtests' cells.
  - name: backtest_county_races
    description: The backtests' counties by race.

unit_tests:
  - name: errors_leave_out_actual_zeros_and_call_too_high_positive
    description: The ALPEs are +50, -50 and +25; the SAPEs 20, 33 and 11, with 0 and 100 for the two zeros.
    model: backtest_errors
    given:
      - {input: ref('backtest_areas'), rows: []}
      - {input: ref('backtest_county_races'), rows: []}
      - input: ref('backtest_cells')
        format: csv
        rows: |
          projected,actual,lower_80,upper_80
          150,100,90,160
          50,100,40,60
          125,100,100,130
          0,0,0,0
          5,0,,
    expect:
      rows: [{n: 5, median_ape_pct: 50, median_alpe_pct: 25, median_sape_pct: 20, coverage_80_pct: 75}]

  - name: width_is_the_latest_percentile_times_the_latest_growth
    description: >
      Of 14 errors, the 12th smallest is taken. It is 12/64 in the latest five years, and doubled from five
      to ten years in the launch before.
    model: learned_widths
    given:
      - input: ref('county_sizes')
        rows: [{size_class: small}]
      - input: ref('known_errors')
        format: sql
        rows: |
          select
              'ensemble' as method, 2010 as launch_year, 'county' as level, -1 as age_start, 'small' as size_class,
              place as area, earlier_launch_year, horizon, place * scale as error
          from range(1, 15) as places (place)
          cross join (values (2005, 5, 1 / 64), (2000, 5, 1 / 16), (2000, 10, 1 / 8))
              as earlier (earlier_launch_year, horizon, scale)
    expect:
      format: sql
      rows: |
        select
            'ensemble' as method, 2010 as launch_year, 'county' as level, -1 as age_start, 'small' as size_class,
            [0.1875, 0.375]::double[] as widths

  - name: widths_are_interpolated_and_then_extrapolated
    description: 80 years is 16 times the tested 5, and 16 to the power 0.75 is 8.
    model: interval_widths
    given:
      - {input: ref('launches'), rows: []}
      - input: ref('published_years')
        format: sql
        rows: select 2020 as launch_year, unnest([2020, 2022, 2025, 2100]) as year
      - input: ref('learned_widths')
        format: sql
        rows: |
          select
              'blend' as method, 2020 as launch_year, 'county' as level, -1 as age_start, 'small' as size_class,
              [0.625]::double[] as widths
    expect:
      format: csv
      rows: |
        year,width,is_extrapolated
        2020,0,false
        2022,0.25,false
        2025,0.625,false
        2100,5,true

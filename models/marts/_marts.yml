unit_tests:
  - name: errors_leave_out_actual_zeros_and_call_too_high_positive
    description: The ALPEs are +50, -50 and +25; the SAPEs 20, 33 and 11, with 0 and 100 for the two zeros.
    model: backtest_errors
    given:
      - {input: ref('backtest_households'), format: sql, rows: select null::text as method limit 0}
      - {input: ref('backtest_areas'), rows: []}
      - {input: ref('backtest_measures'), rows: []}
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

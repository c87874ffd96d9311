models:
  - name: past_cells
    description: Projected cells of earlier launches, beside what was observed.
  - name: past_areas
    description: >
      Their sums by county, county and age, and county and race. Key: method, launch_year, year, county_fips, level,
      part (All, an age_start or a race).
  - name: unobserved_races
    description: "Where races were estimated at either end, so that they can be neither scored nor learned from."
  - name: past_growth
    description: >
      The log change of each county in the decade before a launch, and the standard deviation of its yearly changes,
      both free of seams. Key: launch_year, county_fips.
  - name: launch_traits
    description: "What each county was like at each launch. Key: launch_year, county_fips."
  - name: backtest_parts
    description: The backtests' counties and their ages and races, with intervals.
  - name: backtest_areas
    description: Those that are scored, and the groups of counties.
  - name: backtest_bands
    description: "Three broad ages, bounded as `export --ages` does. Key: method, launch_year, year, band, level, area."
  - name: household_widths
    description: "The widths of a county's households. Key: method, launch_year, year, county_fips."
    config: {tags: [has_households]}
  - name: backtest_households
    description: "Projected households beside a later count. Key: method, launch_year, year, county_fips."
  - name: backtest_cells
    description: The backtests' cells.

unit_tests:
  - name: errors_leave_out_actual_zeros_and_call_too_high_positive
    description: The ALPEs are +50, -50 and +25; the SAPEs 20, 33 and 11, with 0 and 100 for the two zeros.
    model: backtest_errors
    given:
      - {input: ref('backtest_households'), format: sql, rows: select null::text as method limit 0}
      - {input: ref('backtest_areas'), rows: []}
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

  - name: a_seam_is_neither_growth_nor_roughness
    description: The count doubles in 2005, but the older source's 95 restate to (95 + 5) * 2 - 5 = 195.
    model: past_growth
    given:
      - input: ref('cells')
        rows: [{county_id: 1, county_fips: "91001"}]
      - input: ref('launches')
        rows: [{launch_year: 2010, basis_id: 2005}]
      - input: ref('seam_factors')
        rows: [{basis_id: 2005, year: 2000, county_id: 1, county_factor: 2}]
      - input: ref('county_history')
        format: csv
        rows: |
          year,county_fips,population
          1995,91001,7
          2000,91001,95
          2005,91001,195
          2010,91001,195
          2015,91001,999
    expect:
      rows: [{growth: 0, roughness: 0}]

models:
  - name: past_pyramids
    description: Projected pyramids of earlier launches, beside what was observed.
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
  - name: widths
    description: >
      The one table that bounds come from, on the scale of ln(people + 1). At the levels county and households, a county
      has a width `below` and `above`. A race of a county, or an age group of a size class, adds the width `of_share` to
      its county's. Key: method, launch_year, is_main, year, level, county_fips or size_class, part.
  - name: measure_scales
    description: "What rates.measure_counties publishes, for every launch. Key: launch_year, measure, county_fips."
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

  - name: only_the_main_launch_has_the_errors_of_its_estimates
    description: >
      Six years since the census make 0.375 of a decade's 0.625, which with a width of 0.5 gives 0.625. Households,
      from a survey of 2021, have as much. The ages' errors are 3/8 and 1/2, and five years on the older
      group has both. A race's 0.25 is doubled by its county's scale.
    model: widths
    given:
      - {input: ref('timeline'), rows: [{launch_year: 2016, census_year: 2010}]}
      - {input: ref('method_launches'), rows: [{method: blend, launch_year: 2016, is_main: true, is_backtest: true}]}
      - {input: ref('interval_widths'), rows: [{method: blend, launch_year: 2016, year: 2021}]}
      - {input: ref('published_years'), rows: [{year: 2021}]}
      - {input: ref('launch_traits'), rows: [{launch_year: 2016, county_fips: "91001", size_class: small}]}
      - {input: ref('estimate_errors'), rows: [{size_class: small, error_after_ten_years: 0.625}]}
      - {input: ref('headship_rates'), rows: [{launch_year: 2016, county_fips: "91001", age_start: 0, count_year: 2021, source: acs}]}
      - {input: ref('survey_errors'), rows: [{size_class: small, error: 0.375}]}
      - input: ref('county_widths')
        rows: [{method: blend, launch_year: 2016, year: 2021, county_fips: "91001", below: 0, above: 0.5}]
      - input: ref('age_estimate_errors')
        rows:
          - {size_class: small, age_start: 0, error_after_ten_years: 0.375}
          - {size_class: small, age_start: 5, error_after_ten_years: 0.5}
      - input: ref('error_scales')
        rows: [{method: blend, launch_year: 2016, traits_year: 2016, county_fips: "91001", part: Black, above: 2}]
      - input: ref('share_widths')
        rows:
          - {method: blend, launch_year: 2016, year: 2021, level: county_age, size_class: small, part: "5", width: 0}
          - {method: blend, launch_year: 2016, year: 2021, level: county_race, size_class: All, part: Black, width: 0.25}
    expect:
      format: csv
      rows: |
        is_main,level,below,above,of_share
        true,county,0.375,0.625,
        false,county,0,0.5,
        true,households,0.375,0.625,
        false,households,0.375,0.625,
        true,county_age,,,0.625
        false,county_age,,,0
        true,county_race,,,0.5
        false,county_race,,,0.5

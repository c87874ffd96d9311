models:
  - name: past_pyramids
    description: >
      The pyramids that each backtest and interval run projected, beside the pyramids that were later observed.
      Key: method, launch_year, year, county_fips, race.
  - name: unobserved_races
    description: >
      The counties and years whose races cannot be scored, because the history's races were estimated in the launch year
      or in the scored year. Key: launch_year, year, county_fips.
  - name: past_county_sums
    description: >
      What earlier launches projected and what was observed, for each county's total, age groups and races. The three
      levels overlap, so filter on `level` before summing. Key: method, launch_year, year, county_fips, level, part (All,
      an age_start or a race).
  - name: past_growth
    description: >
      The log change of each county in the decade before a launch, and the standard deviation of its yearly changes.
      Neither includes a break in series. Key: launch_year, county_fips.
  - name: launch_traits
    description: >
      Each county's size, pace of change and roughness at each launch. Intervals are fitted to these traits, and
      backtests are grouped by them. Key: launch_year, county_fips.
  - name: measure_scales
    description: >
      The scale by which a measure's rates meet each county's latest count, and the widths of the rates' own error.
      rates.measure_counties publishes the main launch's rows. Key: launch_year, measure, county_fips.

unit_tests:
  - name: a_break_in_series_is_neither_growth_nor_roughness
    description: The count doubles in 2005, but the older source's 95 restate to (95 + 5) * 2 - 5 = 195.
    model: past_growth
    given:
      - input: ref('cells')
        rows: [{county_id: 1, county_fips: "91001"}]
      - input: ref('launches')
        rows: [{launch_year: 2010, basis_id: 2005}]
      - input: ref('break_county_factors')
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

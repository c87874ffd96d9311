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
  - name: measure_scales
    description: "What rates.measure_counties publishes, for every launch. Key: launch_year, measure, county_fips."

unit_tests:
  - name: a_seam_is_neither_growth_nor_roughness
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

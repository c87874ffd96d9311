models:
  - name: growth_share_blend_totals
    description: >
      The blend's county totals, which give the method growth_share its scenario totals and its default base projection.
      Key: scenario, year, county_fips.

  - name: growth_share_baseline_totals
    description: >
      The total population of the baseline, which is the one scenario that the method growth_share projects step by
      step. A row with a `problem` stops the build. Key: year.

  - name: growth_share_base_period
    description: >
      The baseline scenario's totals, divided among counties by their shares in the base projection, for as long as that
      projection runs. Key: year, county_fips.

  - name: growth_share_recursion
    description: >
      The baseline scenario's counties after the base projection ends. Each county repeats its last change, dampened and
      adjusted to meet the total. Key: year, county_fips.

  - name: growth_share_projection
    description: >
      The county totals of the method growth_share. Each county has the same share of every scenario's total as it has
      of the baseline scenario's. Key: scenario, year, county_fips.
    columns:
      - {name: scenario, data_type: text}
      - {name: year, data_type: integer}
      - {name: county_fips, data_type: text}
      - {name: population, data_type: double}

unit_tests:
  - name: equations_14a_to_14d_by_hand
    description: >
      County A grew by 120, which is dampened by half to 60. County B lost 20. They would reach 1,240, so the total of
      1,280 gives an additivity factor of 40 / 80, and changes of +90 and -10. In the next step, changes of +45 and -10
      reach 1,315, which is the total.
    model: growth_share_recursion
    given:
      - input: ref('settings')
        rows: [{dampening: true, additivity: true}]
      - input: ref('published_counties')
        rows: [{county_fips: A, land_area_sq_mi: 1}, {county_fips: B, land_area_sq_mi: 1}]
      - input: ref('dampening_classes')
        rows: [{dampening_class: HI, density_from: 95, density_below: 101, growth_from: 95, growth_to: 100, dampening_factor: 0.5}]
      - input: ref('growth_share_baseline_totals')
        rows: [{year: 2035, population: 1280}, {year: 2040, population: 1315}]
      - input: ref('growth_share_base_period')
        format: csv
        rows: |
          year,county_fips,population
          2025,A,880
          2030,A,1000
          2025,B,220
          2030,B,200
    expect:
      format: csv
      rows: |
        year,county_fips,population,dampening_class,additivity_factor
        2035,A,1090,HI,0.5
        2035,B,190,,0.5
        2040,A,1135,HI,0
        2040,B,180,,0

  - name: with_both_switches_off_growth_just_repeats
    description: >
      With dampening and additivity off, the county gains another 120 people, whatever its class and the total.
    model: growth_share_recursion
    given:
      - input: ref('settings')
        rows: [{dampening: false, additivity: false}]
      - input: ref('published_counties')
        rows: [{county_fips: A, land_area_sq_mi: 1}]
      - input: ref('dampening_classes')
        rows: [{dampening_class: HI, density_from: 0, density_below: 101, growth_from: 0, growth_to: 100, dampening_factor: 0.5}]
      - input: ref('growth_share_baseline_totals')
        rows: [{year: 2035, population: 5000}]
      - input: ref('growth_share_base_period')
        rows: [{year: 2025, county_fips: A, population: 880}, {year: 2030, county_fips: A, population: 1000}]
    expect:
      rows: [{population: 1120, dampening_class: null, additivity_factor: null}]

  - name: a_bounded_factor_and_a_county_at_zero_still_sum_exactly
    description: >
      The additivity factor would be -5, and is limited to -1. County A then stands still, and county B would fall to
      -50 but stops at zero. County A is scaled to the whole total.
    model: growth_share_recursion
    given:
      - {input: ref('dampening_classes'), rows: []}
      - input: ref('settings')
        rows: [{dampening: true, additivity: true}]
      - input: ref('published_counties')
        rows: [{county_fips: A}, {county_fips: B}]
      - input: ref('growth_share_baseline_totals')
        rows: [{year: 2035, population: 550}]
      - input: ref('growth_share_base_period')
        format: csv
        rows: |
          year,county_fips,population
          2025,A,950
          2030,A,1000
          2025,B,100
          2030,B,50
    expect:
      format: csv
      rows: |
        county_fips,population,additivity_factor,passes_zero,spread
        A,550,-5,false,-450
        B,0,-5,true,0

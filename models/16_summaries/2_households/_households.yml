models:
  - name: launch_headship
    description: "The main launch's headship rates. Key: county_fips, age_start."
    columns:
      - {name: county_fips, data_type: text}
      - {name: age_start, data_type: integer}
      - {name: count_year, data_type: integer}
      - {name: rate, data_type: double}
  - name: added_group_quarters
    description: >
      The people whom a what-if adds to group quarters, or removes as a negative number. Key: method, scenario, year,
      county_fips, age_start.
  - name: county_households
    description: "Each county's projected households and household population. Key: method, scenario, year, county_fips."
  - name: place_households
    description: >
      The projected households of counties, states, areas and the nation, with their bounds and their average size.
      Key: method, scenario, year, level, area.
    columns:
      - {name: method, data_type: text}
      - {name: scenario, data_type: text}
      - {name: year, data_type: integer}
      - {name: level, data_type: text}
      - {name: area, data_type: text}
      - {name: households, data_type: double}
      - {name: households_lower_80, data_type: double}
      - {name: households_upper_80, data_type: double}
      - {name: people_per_household, data_type: double}

unit_tests:
  - name: rates_apply_outside_group_quarters_and_fall_for_twenty_years
    description: 625 of 1,000 adults live in households, at a rate of a half, less 3.2%. Children head none.
    model: county_households
    given:
      - input: ref('scenario_county_ages')
        format: sql
        rows: |
          select 'blend' as method, 'Prison' as scenario, 2060 as year, '91001' as county_fips,
              [1000, 0, 0, 0, 1000] as population, null::double[] as lower_80, null::double[] as upper_80
      - input: ref('launch_headship')
        rows:
          - {county_fips: "91001", age_start: 0, count_year: 2020, rate: 0, in_group_quarters: 0}
          - {county_fips: "91001", age_start: 20, count_year: 2020, rate: 0.5, in_group_quarters: 75}
      - input: ref('added_group_quarters')
        rows: [{method: blend, scenario: Prison, year: 2060, county_fips: "91001", age_start: 20, people: 300}]
    expect:
      rows: [{household_population: 1625, households: 302.5}]

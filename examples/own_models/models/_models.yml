sources:
  - name: countycast
    database: warehouse
    schema: marts
    tables:
      - name: county_age_projections
      - name: counties

models:
  - name: care_places
    description: "Places in care homes, at a made-up rate for each age. Key: county_fips, year."
    columns:
      - name: places
        data_tests: [not_null]
  - name: school_age
    description: "Children aged 5 to 17 in 2032, with their 80% interval. Key: county_fips."

unit_tests:
  - name: a_tenth_of_those_over_85_need_a_place
    model: care_places
    given:
      - input: source('countycast', 'counties')
        rows: [{county_fips: "91001"}]
      - input: source('countycast', 'county_age_projections')
        rows:
          - {method: ensemble, scenario: uncontrolled, county_fips: "91001", age_start: 85, population: 400}
          - {method: ensemble, scenario: uncontrolled, county_fips: "91001", age_start: 20, population: 999}
          - {method: blend, scenario: uncontrolled, county_fips: "91001", age_start: 85, population: 999}
    expect:
      rows: [{places: 40}]

models:
  - name: county_household_ages
    description: >
      Each county's projected households by the age of the householder. Only the methods in `projections` have rows.
      Key: method, scenario, year, county_fips, age_start.
    constraints: [{type: primary_key, columns: [method, scenario, year, county_fips, age_start], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: age_start, data_type: integer, description: "The youngest age in the householder's age group."}
      - name: age_group
        data_type: text
        description: >
          The householder's age group, from 15-24 to 85+, as the Census Bureau has them.
      - {name: households, data_type: double, description: "{{ doc('households') }}"}

  - name: household_counts
    description: >
      The observed counts of households from the files in households/, on the published counties. Key: year,
      county_fips.
    constraints: [{type: primary_key, columns: [year, county_fips], warn_unsupported: false}]
    columns:
      - name: year
        data_type: integer
        description: >
          The year of the count; for a five-year table of the American Community Survey, its middle year.
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: households, data_type: double, description: "Occupied homes, as counted."}
      - name: source
        data_type: text
        description: >
          The source of the count: census, acs (the American Community Survey) or plain (your own table). The survey
          finds about 2% fewer households than a census.

models:
  - name: county_household_ages
    description: >
      Each county's projected households by the age of the householder. Filter to one method and one scenario before you
      sum. Only the methods in marts.projections have rows, and only if households/ has a count of households. Key:
      method, scenario, year, county_fips, age_start.
    constraints: [{type: primary_key, columns: [method, scenario, year, county_fips, age_start], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - name: age_start
        data_type: integer
        description: "The first age of the householder's age group, such as 15 for 15-24."
      - {name: age_group, data_type: text, description: "{{ doc('householder_ages') }}"}
      - name: households
        data_type: double
        description: "The projected number of households (occupied homes) whose householder is in this age group."

  - name: household_counts
    description: >
      Each county's observed number of households, from the files in households/, on the current counties. A county has
      a row only for the years in which it has a count. Key: year, county_fips.
    constraints: [{type: primary_key, columns: [year, county_fips], warn_unsupported: false}]
    columns:
      - name: year
        data_type: integer
        description: >
          The year of the count. For a five-year table of the American Community Survey, this is the middle year.
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - name: households
        data_type: double
        description: "The observed number of households, which is the number of occupied homes."
      - name: source
        data_type: text
        description: >
          The source of the count: census, acs (the American Community Survey) or plain (your own table). The survey
          finds about 2% fewer households than a census.

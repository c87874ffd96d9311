models:
  - name: moves
    description: >
      The people whom each what-if moves from one county to another. The moves are the same under every method. Filter
      to one scenario before you sum. Key: scenario, year, county_fips, to_county_fips.
    constraints: [{type: primary_key, columns: [scenario, year, county_fips, to_county_fips], warn_unsupported: false}]
    columns:
      - {name: scenario, data_type: text, description: "The name of the what-if. Filter to one what-if before you sum."}
      - {name: year, data_type: integer, description: The year of the move.}
      - {name: county_fips, data_type: text, description: "The FIPS code of the county that the people leave."}
      - {name: county_name, data_type: text, description: "The name of the county that the people leave."}
      - {name: state_name, data_type: text, description: "The state name of the county that the people leave."}
      - {name: to_county_fips, data_type: text, description: "The FIPS code of the county that the people move to."}
      - name: to_county_name
        data_type: text
        description: >
          The name of the county that the people move to. Null if that county is outside the build and its name is not
          known.
      - name: to_state_name
        data_type: text
        description: >
          The state name of the county that the people move to. Null if that county is outside the build and its name is
          not known.
      - name: is_in_history
        data_type: boolean
        description: >
          True if the county that the people move to is in this build. If it is false, the people leave the build's
          total population.
      - name: people
        data_type: double
        description: "The number of people who make this move in this year, not rounded."
        data_tests: [finite_and_not_negative]

  - name: what_if_people
    description: >
      The people whom each what-if brings to a place, or takes from it, in each year. The figures are the same under
      every method, and do not include those people's later children or deaths. A move within a place is not counted for
      that place, so counties need not sum to their state. Key: scenario, level, area, year.
    constraints: [{type: primary_key, columns: [scenario, level, area, year], warn_unsupported: false}]
    columns:
      - {name: scenario, data_type: text, description: "The name of the what-if. Filter to one what-if before you sum."}
      - {name: level, data_type: text, description: "{{ doc('place_level') }}"}
      - {name: area, data_type: text, description: "{{ doc('area') }}"}
      - {name: year, data_type: integer, description: "The year in which the people arrive or leave."}
      - name: arriving
        data_type: double
        description: "The number of people whom the what-if brings to the place in this year."
      - name: leaving
        data_type: double
        description: >
          The number of people whom the what-if takes from the place in this year. The number is never negative.
      - name: has_group_quarters
        data_type: boolean
        description: >
          True if any of the people who arrive or leave live in group quarters, such as dormitories or prisons.

  - name: scenario_counties
    description: >
      The counties that have their own control total or adjustment in a scenario. A what-if also lists the counties that
      have control totals in its base scenario. Key: scenario, county_fips.
    constraints: [{type: primary_key, columns: [scenario, county_fips], warn_unsupported: false}]
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - name: treatment
        data_type: text
        description: >
          How the scenario treats the county. The value adjusted means that a what-if has people arrive or leave. The
          value controlled means that the county has its own control totals, and is not adjusted.

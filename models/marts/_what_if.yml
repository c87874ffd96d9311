models:
  - name: moves
    description: >
      The people whom each what-if moves from one county to another. The moves are the same under every method. Key:
      scenario, year, county_fips, to_county_fips.
    constraints: [{type: primary_key, columns: [scenario, year, county_fips, to_county_fips], warn_unsupported: false}]
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: The year of the move.}
      - {name: county_fips, data_type: text, description: "The FIPS code of the county that the movers left."}
      - {name: county_name, data_type: text, description: "{{ doc('county_name') }}"}
      - {name: state_name, data_type: text, description: "{{ doc('state_name') }}"}
      - {name: to_county_fips, data_type: text, description: "The FIPS code of the county that the movers went to."}
      - {name: to_county_name, data_type: text, description: "The name of the county that the movers went to."}
      - {name: to_state_name, data_type: text, description: "The name of the state that the movers went to."}
      - name: is_in_history
        data_type: boolean
        description: "Whether the destination county is in this build. If not, the movers leave the build's total."
      - name: people
        data_type: double
        description: "{{ doc('population') }}"
        data_tests: [finite_and_not_negative]

  - name: what_if_people
    description: >
      The people whom a what-if brings to a place or takes from it, which are the same under every method. Moves within
      the place are left out. Key: scenario, level, area, year.
    constraints: [{type: primary_key, columns: [scenario, level, area, year], warn_unsupported: false}]
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: level, data_type: text, description: "{{ doc('place_level') }}"}
      - {name: area, data_type: text, description: "{{ doc('area') }}"}
      - {name: year, data_type: integer, description: "The year in which the people arrive or leave."}
      - {name: arriving, data_type: double, description: "The number of people whom the what-if brings to the place."}
      - {name: leaving, data_type: double, description: "The number of people whom the what-if takes from the place."}
      - name: has_group_quarters
        data_type: boolean
        description: >
          Whether any of the people who arrive or leave live in group quarters.

  - name: scenario_counties
    description: >
      The counties that a scenario singles out, by a control total of their own or by an adjustment. Key: scenario,
      county_fips.
    constraints: [{type: primary_key, columns: [scenario, county_fips], warn_unsupported: false}]
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - name: treatment
        data_type: text
        description: >
          How the scenario treats the county: adjusted if people arrive or leave, or controlled if the county has
          control totals of its own.

models:
  - name: moves
    description: >
      Who went where under the adjusted scenarios, alike for every method. Key: scenario, year, county_fips,
      to_county_fips.
    constraints: [{type: primary_key, columns: [scenario, year, county_fips, to_county_fips], warn_unsupported: false}]
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: The year of the move.}
      - {name: county_fips, data_type: text, description: The county that they left.}
      - {name: county_name, data_type: text, description: "{{ doc('county_name') }}"}
      - {name: state_name, data_type: text, description: "{{ doc('state_name') }}"}
      - {name: to_county_fips, data_type: text, description: The county that they went to.}
      - {name: to_county_name, data_type: text, description: Its name.}
      - {name: to_state_name, data_type: text, description: Its state.}
      - name: is_in_history
        data_type: boolean
        description: False where the warehouse lacks that county's state, so that they left its total.
      - name: people
        data_type: double
        description: "{{ doc('population') }}"
        data_tests: [finite_and_not_negative]

  - name: what_if_people
    description: >
      The people whom a what-if brings to a place or takes from it, alike for every method. Moves within the place are
      left out. Key: scenario, level, area, year.
    constraints: [{type: primary_key, columns: [scenario, level, area, year], warn_unsupported: false}]
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: level, data_type: text, description: "{{ doc('place_level') }}"}
      - {name: area, data_type: text, description: "{{ doc('area') }}"}
      - {name: year, data_type: integer, description: "The year in which they come or go."}
      - {name: arriving, data_type: double, description: "People who arrive."}
      - {name: leaving, data_type: double, description: "People who leave."}
      - {name: has_group_quarters, data_type: boolean, description: "Whether any of them live in group quarters."}

  - name: scenario_counties
    description: "The counties that a scenario treats on their own. Key: scenario, county_fips."
    constraints: [{type: primary_key, columns: [scenario, county_fips], warn_unsupported: false}]
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - name: treatment
        data_type: text
        description: adjusted where people arrive or leave; controlled where the county has totals of its own.

models:
  - name: moves
    description: >
      Who went where under the adjusted scenarios, alike for every method. Key: scenario, year, county_fips,
      to_county_fips.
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

  - name: scenario_counties
    description: "The counties that a scenario treats on their own. Key: scenario, county_fips."
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - name: treatment
        data_type: text
        description: adjusted where people arrive or leave; controlled where the county has totals of its own.

models:
  - name: control_notes
    description: "What the findings on controls need to know of each. Key: scenario, state_fips."
  - name: scenario_descriptions
    description: "What each scenario is, where it comes from, and why it was skipped, if it was. Key: scenario."
  - name: measure_excesses
    description: >
      The counties where a measure that is a share comes to more than the people whom its rates cover. Key: measure,
      county_fips.

models:
  - name: control_notes
    description: >
      The facts about each control that findings and scenario descriptions put into words: its file, its years, and why
      it was skipped, if it was. Key: scenario, area.
  - name: scenario_descriptions
    description: "What each scenario is, where it comes from, and why it was skipped, if it was. Key: scenario."
  - name: measure_excesses
    description: >
      The counties where a measure that is a share comes to more than the people whom its rates cover. Key: measure,
      county_fips.

models:
  - name: assumptions
    description: >
      The assumed figures that the build applies, once they have passed every rule. A row with no `assumption` only
      names a scenario. Key: scenario, assumption, area, year.
  - name: assumed_scenarios
    description: >
      Each scenario of assumptions, with its targets in words. It includes the scenarios that are not projected, which
      have a `skipped_because`. Key: scenario.
    columns:
      - {name: scenario, data_type: text}
      - {name: label, data_type: text}
      - {name: description, data_type: text}
      - {name: source_files, data_type: text}
      - {name: skipped_because, data_type: text}

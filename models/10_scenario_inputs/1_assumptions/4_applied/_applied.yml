models:
  - name: assumptions
    description: The rows that are applied.
  - name: assumed_scenarios
    description: "Each such scenario, with its assumptions in words. Key: scenario."
    columns:
      - {name: scenario, data_type: text}
      - {name: label, data_type: text}
      - {name: description, data_type: text}
      - {name: source_files, data_type: text}
      - {name: skipped_because, data_type: text}

models:
  - name: base_scenarios
    description: "The scenarios that an adjustment may name as its base. Key: scenario."
  - name: adjustment_rows
    description: "The user's rows on the published counties, with the reason if one is skipped. Key: row_id."
    columns:
      - {name: scenario, data_type: text}
      - {name: base_scenario, data_type: text}
      - {name: file_id, data_type: integer}
      - {name: reason_skipped, data_type: text}

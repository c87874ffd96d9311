models:
  - name: control_areas
    description: "Whether each control fits the history, or why it is skipped. Key: scenario, area (All, a state or a county)."
  - name: control_groups
    description: "The groups of people that are each held to one total. Key: control_id."
  - name: downscaled_scenarios
    description: The scenarios that growth_share serves.
  - name: control_values
    description: "Each group's totals as published. Key: control_id, year."

models:
  - name: control_areas
    description: >
      Whether each control fits the history. reason_skipped is null for a control that applies, and otherwise says why
      the control is skipped. The area is All, a state or a county. Key: scenario, area.
  - name: control_groups
    description: >
      The groups of people that the applied controls each hold to one total. A group is a scenario, an area, a race, a
      sex and a band of ages. Key: control_id.
  - name: control_values
    description: >
      Each control group's totals as its file gives them, before they are interpolated or rebased.
      Key: control_id, year.
  - name: downscaled_scenarios
    description: >
      The scenarios that the method growth_share can project, which are those with controls but none for a county.
      Key: scenario.

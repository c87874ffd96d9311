models:
  - name: control_rows
    description: The controls of every layout in one shape. A row spans the ages from age_start to age_last_start.
  - name: ssp_releases
    description: "Which file speaks for an SSP that several releases give. Key: file_id, scenario."

models:
  - name: timeline
    description: The years of the build, with the defaults resolved against the history. One row.
  - name: asked_launches
    description: "The main launch and the backtests, as the settings ask for them. Key: launch_year."
  - name: source_changes
    description: "Where a state's history passes from one source to the next. Key: state_fips, break_year."

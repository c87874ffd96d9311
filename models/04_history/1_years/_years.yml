models:
  - name: timeline
    description: >
      The key years of the build, such as the launch year and the backtest years. Those that the settings leave empty
      are worked out from the history. One row.

  - name: asked_launches
    description: >
      The launch years that the settings ask for: the main launch year and the backtest years, but no interval runs.
      Key: launch_year.

  - name: source_changes
    description: >
      The changes of source, where a state's history passes from one set of files to the next. `break_year` is the new
      source's first year, even if the change proves not to be a break in series. Key: state_fips, break_year.

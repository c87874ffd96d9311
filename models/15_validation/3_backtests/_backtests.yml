models:
  - name: backtest_parts
    description: The backtests' counties and their ages and races, with intervals.
  - name: backtest_areas
    description: Those that are scored, and the groups of counties.
  - name: backtest_bands
    description: "Three broad ages, bounded as `export --ages` does. Key: method, launch_year, year, band, level, area."
  - name: backtest_households
    description: "Projected households beside a later count. Key: method, launch_year, year, county_fips."
  - name: backtest_cells
    description: The backtests' cells.

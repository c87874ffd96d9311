exposures:
  - name: report
    type: dashboard
    description: The page that `countycast report` writes.
    owner: {name: countycast}
    depends_on:
      - ref('area_projections')
      - ref('areas')
      - ref('backtest_counties')
      - ref('backtest_errors')
      - ref('backtest_errors_by_group')
      - ref('build_info')
      - ref('counties')
      - ref('county_projections')
      - ref('county_race_projections')
      - ref('county_shapes')
      - ref('data_checks')
      - ref('national_projections')
      - ref('population_history')
      - ref('projections')
      - ref('scenario_counties')
      - ref('state_projections')
      - ref('zone_components')
      - ref('zones')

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
      - ref('cautions')
      - ref('counties')
      - ref('county_projections')
      - ref('county_race_projections')
      - ref('county_shapes')
      - ref('methods')
      - ref('national_projections')
      - ref('population_history')
      - ref('projections')
      - ref('scenario_counties')
      - ref('scenarios')
      - ref('state_projections')
      - ref('totals_in')
      - ref('zone_components')
      - ref('zones')

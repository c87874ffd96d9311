models:
  - name: birth_rates
    description: "Yearly births per woman, for the history's races. Key: year, race, age_start."
  - name: death_counts
    description: "Deaths and people at risk, with `All` for the nation and for all races. Key: year, state_fips, race, sex, age_start."
  - name: county_births
    description: Registered births under each published county that they may belong to.
  - name: national_series
    description: "The national projections in components/. Key: published_year, measure, year, race, sex, age_start."
  - name: calibrations
    description: "The newest national projection that a launch may be calibrated to, if any. Key: launch_year."

unit_tests:
  - name: a_backtest_is_calibrated_only_to_what_was_published_by_its_launch
    model: calibrations
    given:
      - input: ref('history_extent')
        rows: [{lacks_states: false}]
      - input: ref('asked_launches')
        rows: [{launch_year: 2010, is_backtest: true}, {launch_year: 2011, is_backtest: false}, {launch_year: 2015, is_backtest: true}]
      - input: ref('history_years')
        rows: [{year: 2010, population: 100}, {year: 2011, population: 100}, {year: 2015, population: 100}]
      - input: ref('national_series')
        format: csv
        rows: |
          published_year,measure,year,race,people
          2014,population,2014,All,103
          2014,population,2060,Hispanic,30
          2014,population,2100,All,140
    expect:
      rows: [{launch_year: 2011, last_year: 2060}, {launch_year: 2015, last_year: 2060}]

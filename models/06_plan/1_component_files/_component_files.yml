models:
  - name: vital_counts
    description: >
      The births and deaths in components/, with their people at risk, which are estimated from the history where a
      file has none. Counts of several years together run from first_year to year, and a projection starts in
      first_year. Key: event, file_id, year, state_fips, race, sex, age_start.
  - name: vital_years
    description: >
      The years of births and deaths from which each launch of the cohort-component method takes its rates: observed
      years if there are any, or else a projected one. Key: launch_year, event, file_id, state_fips, year.
    columns:
      - {name: launch_year, data_type: integer}
      - {name: event, data_type: text}
  - name: national_series
    description: >
      The Census Bureau's national projections in components/, with one series for each release. release_year is the
      year of the release, and the race All is the total of the others.
      Key: release_year, quantity, year, race, sex, age_start.
  - name: calibrations
    description: >
      The newest national projection that the cohort-component method may be calibrated to at each launch. A launch
      with no such projection has no row. Key: launch_year.
    columns:
      - {name: launch_year, data_type: integer}
      - {name: last_year, data_type: integer}

unit_tests:
  - name: a_backtest_is_calibrated_only_to_what_was_published_by_its_launch
    model: calibrations
    given:
      - input: ref('missing_states')
        rows: [{lacks_states: false}]
      - input: ref('asked_launches')
        rows: [{launch_year: 2010, is_backtest: true}, {launch_year: 2011, is_backtest: false}, {launch_year: 2015, is_backtest: true}]
      - input: ref('history_years')
        rows: [{year: 2010, population: 100}, {year: 2011, population: 100}, {year: 2015, population: 100}]
      - input: ref('national_series')
        format: csv
        rows: |
          release_year,quantity,year,race,people
          2014,population,2014,All,103
          2014,population,2060,Hispanic,30
          2014,population,2100,All,140
    expect:
      rows: [{launch_year: 2011, last_year: 2060}, {launch_year: 2015, last_year: 2060}]

  - name: people_at_risk_past_84_follow_the_history
    description: The history has half as many at 85+ as at 80-84, so the file's 1,000 bring 500.
    model: vital_counts
    given:
      - {input: ref('stg_fertility'), rows: []}
      - {input: ref('history_years'), rows: [{year: 2020, is_in_every_state: true}]}
      - input: ref('cells')
        rows:
          - {cell_id: 1, state_fips: "91", race: White, sex: Male, age_start: 80}
          - {cell_id: 2, state_fips: "91", race: White, sex: Male, age_start: 85}
      - input: ref('history')
        rows: [{year: 2020, cell_id: 1, population: 40}, {year: 2020, cell_id: 2, population: 20}]
      - input: ref('stg_deaths')
        format: csv
        rows: |
          file_id,year,race,sex,age_start,deaths,population
          1,2023,All,Male,75,50,9000
          1,2023,All,Male,80,60,1000
          1,2023,All,Male,85,70,
    expect:
      rows: [{age_start: 75, population: 9000}, {age_start: 80, population: 1000}, {age_start: 85, population: 500}]

  - name: a_launch_takes_the_decades_rates_or_else_the_nearest_projected_year
    description: >
      Deaths of 2005 are too early for the main launch, and all that the backtest has. No births are observed, and
      only the main launch may use the projection.
    model: vital_years
    given:
      - input: ref('asked_launches')
        rows: [{launch_year: 2019, is_backtest: true}, {launch_year: 2023, is_backtest: false}]
      - input: ref('vital_counts')
        format: csv
        rows: |
          event,state_fips,year,first_year,is_projected
          deaths,All,2005,2005,false
          deaths,All,2024,2018,false
          deaths,All,2023,2021,true
          births,All,2025,2025,true
          births,All,2026,2025,true
    expect:
      format: csv
      rows: |
        launch_year,event,year
        2019,deaths,2005
        2023,deaths,2024
        2023,births,2025

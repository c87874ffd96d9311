models:
  - name: reported_components
    description: The Census Bureau's newest figures for each year, under each published county that they may belong to.
  - name: county_events
    description: "The same, shared out. Key: year, county_fips."
  - name: given_death_rates
    description: "The death rates in components/ that each launch may follow. Key: launch_year, year, sex, age_start."
  - name: death_schedule
    description: >
      Deaths a year for each person, before a county's own scale. The sex All has the launch's mix. Key: launch_year,
      year, sex, age_start.
  - name: cohort_hazards
    description: >
      From those, the risk run by the people who reach an age group in the five years up to `year`; and by those who
      were 85+ already. Key: launch_year, year, sex, age_start.
  - name: vital_scales
    description: >
      Each county's births for each child under five, and its deaths against the schedule's. Key: launch_year,
      county_fips.
  - name: main_death_rates
    description: "The main launch's schedule, for both sexes together. Key: year, age_start."
  - name: main_scales
    description: "The main launch's scales. Key: county_fips."

unit_tests:
  - name: a_launch_follows_observed_rates_and_tables_that_look_ahead_but_not_the_pandemics
    description: The second file reaches a year to come. A backtest may not look at that, nor any launch at 2023's counts.
    model: given_death_rates
    given:
      - input: ref('method_launches')
        rows:
          - {launch_year: 2022, is_backtest: false, is_for_intervals: false}
          - {launch_year: 2019, is_backtest: true, is_for_intervals: false}
      - input: ref('stg_deaths')
        format: csv
        rows: |
          file_id,year,sex,age_start,deaths,population
          1,2019,Male,80,4,8
          1,2021,Male,80,7,8
          1,2023,Male,80,2,8
          2,2200,Male,80,1,8
    expect:
      rows:
        - {launch_year: 2019, year: 2019, kind: observed, rate: 0.5}
        - {launch_year: 2022, year: 2019, kind: observed, rate: 0.5}
        - {launch_year: 2022, year: 2200, kind: projected, rate: 0.125}

  - name: a_publishers_projection_serves_throughout
    model: given_death_rates
    given:
      - {input: ref('method_launches'), rows: [{launch_year: 2024, is_backtest: false, is_for_intervals: false}]}
      - input: ref('stg_deaths')
        format: csv
        rows: |
          file_id,year,is_projected,sex,age_start,deaths,population
          1,2019,false,Male,80,4,8
          2,2021,true,Male,80,7,8
          2,2023,true,Male,80,2,8
          2,2050,true,Male,80,1,8
    expect:
      rows: [{year: 2023, rate: 0.25}, {year: 2050, rate: 0.125}]

  - name: a_county_is_scaled_to_its_own_births_and_to_its_deaths_outside_the_pandemic
    description: >
      5 x 76 births for 180 children, and 100 deaths in 2023 where 60 were expected; each with 20 more. The other county
      has no counts.
    model: vital_scales
    given:
      - {input: ref('launches'), rows: [{launch_year: 2023, basis_id: 0}]}
      - {input: ref('published_counties'), rows: [{county_fips: "91001"}, {county_fips: "91003"}]}
      - {input: ref('cells'), rows: [{cell_id: 1, county_fips: "91001", age_start: 0}]}
      - {input: ref('launch_cells'), rows: [{launch_year: 2023, cell_id: 1, in_group_quarters: 0}]}
      - input: ref('restated_people')
        format: sql
        rows: select 0 as basis_id, unnest([2022, 2023]) as year, 1 as cell_id, unnest([300, 180]) as population
      - input: ref('death_schedule')
        format: sql
        rows: select 2023 as launch_year, unnest([2022, 2023]) as year, 'All' as sex, 0 as age_start, 0.25 as rate
      - input: ref('county_events')
        format: csv
        rows: |
          year,county_fips,births,deaths
          2021,91001,70,900
          2022,91001,76,900
          2023,91001,82,100
          2024,91001,900,900
    expect:
      rows:
        - {county_fips: "91001", births_per_child: 2, death_multiple: 1.5, is_own: true}
        - {county_fips: "91003", births_per_child: 1.006, death_multiple: 1, is_own: false}

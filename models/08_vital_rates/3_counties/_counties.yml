models:
  - name: reported_components
    description: >
      Each year's births, deaths and net migration, from the user's own table or else the Census Bureau's newest
      vintage. An older county code has its whole figures under each of its successors, so do not sum these rows.
      Key: year, source_fips, county_fips.
  - name: county_events
    description: >
      The observed births, deaths and net migration of each published county. Figures for an older county code are
      shared among its successors by their population. Key: year, county_fips.
  - name: vital_scales
    description: >
      Each county's births for each child under five, and its deaths as a multiple of those that the death schedule
      predicts. A county with no counts has defaults, and has_own_counts is then false. Key: launch_year, county_fips.
  - name: main_vital_scales
    description: >
      Each county's births for each child under five, and its multiple of the death schedule, as of the main launch.
      Key: county_fips.
  - name: mover_cells
    description: >
      What a scenario needs in order to place and age the migrants that it adds or removes: each cell's share of
      migrants, multiple of the death schedule, children per woman, and group quarters at the launch. Key: cell_id.
  - name: observed_county_migration
    description: >
      Each county's net migration in the years up to the launch. It is the reported figure, or else the change in the
      history that births and deaths do not explain. Key: county_fips, year.

unit_tests:
  - name: a_county_is_scaled_to_its_own_births_and_to_its_deaths_outside_the_pandemic
    description: >
      County 91001 has 5 x 76 births for 180 children, and 100 deaths in 2023 where 60 were expected. Each of those
      four figures has 20 added. County 91003 has no counts.
    model: vital_scales
    given:
      - {input: ref('launches'), rows: [{launch_year: 2023, basis_id: 0}]}
      - {input: ref('published_counties'), rows: [{county_fips: "91001"}, {county_fips: "91003"}]}
      - {input: ref('cells'), rows: [{cell_id: 1, county_fips: "91001", age_start: 0}]}
      - {input: ref('launch_cells'), rows: [{launch_year: 2023, cell_id: 1, in_group_quarters: 0}]}
      - input: ref('restated_household_population')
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
        - {county_fips: "91001", births_per_child: 2, death_multiple: 1.5, has_own_counts: true}
        - {county_fips: "91003", births_per_child: 1.006, death_multiple: 1, has_own_counts: false}

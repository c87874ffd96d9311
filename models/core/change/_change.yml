models:
  - name: reported_components
    description: The Census Bureau's newest figures for each year, under each published county that they may belong to.
  - name: observed_components
    description: "The same, shared out. Key: year, county_fips."
  - name: death_schedule
    description: "Deaths a year for each person, before a county's own scale. Key: year, age_start."
  - name: vital_scales
    description: "Each county's births for each child under five, and its deaths against the schedule's. Key: county_fips."

unit_tests:
  - name: projected_death_rates_are_followed_but_for_the_pandemic_and_the_standard_fills_in
    model: death_schedule
    given:
      - {input: ref('timeline'), rows: [{launch_year: 2031, horizon_year: 2021}]}
      - {input: ref('standard_death_rates'), rows: [{age_start: 80, rate: 0.5}, {age_start: 85, rate: 0.75}]}
      - input: ref('stg_deaths')
        format: csv
        rows: |
          year,is_projected,age_start,deaths,population
          2019,false,80,4,8
          2021,true,80,7,8
          2023,true,80,2,8
          2050,true,80,1,8
    expect:
      rows: [{year: 2021, age_start: 80, rate: 0.25}, {year: 2021, age_start: 85, rate: 0.75}]

  - name: a_county_is_scaled_to_its_own_births_and_to_its_deaths_outside_the_pandemic
    description: >
      5 x 76 births for 180 children, and 100 deaths in 2023 where 60 were expected; each with 20 more. The other county
      has no counts.
    model: vital_scales
    given:
      - {input: ref('timeline'), rows: [{launch_year: 2023}]}
      - {input: ref('launches'), rows: [{launch_year: 2023, basis_id: 0}]}
      - {input: ref('published_counties'), rows: [{county_fips: "91001"}, {county_fips: "91003"}]}
      - {input: ref('cells'), rows: [{cell_id: 1, county_fips: "91001", age_start: 0}]}
      - {input: ref('launch_cells'), rows: [{launch_year: 2023, cell_id: 1, in_group_quarters: 0}]}
      - input: ref('restated_households')
        format: sql
        rows: select 0 as basis_id, unnest([2022, 2023]) as year, 1 as cell_id, unnest([300, 180]) as population
      - input: ref('death_schedule')
        rows: [{year: 2022, age_start: 0, rate: 0.25}, {year: 2023, age_start: 0, rate: 0.25}]
      - input: ref('observed_components')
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

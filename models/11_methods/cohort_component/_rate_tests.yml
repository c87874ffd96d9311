unit_tests:
  - name: runs_scale_rates_by_four_fifths_or_five_fourths_and_cap_out_migration
    description: >
      The main launch has 27 runs. The cap on a county's net out-migration is 8%, 10% or 12.5%, by the run's migration.
    model: cohort_component_runs
    given:
      - input: ref('cohort_component_launches')
        rows: [{launch_year: 2020, is_main: true}]
    expect:
      format: csv
      rows: |
        migration,migration_multiple,out_migration_cap,mortality_multiple,fertility_multiple
        low,0.8,0.08,0.8,0.8
        low,0.8,0.08,0.8,1
        low,0.8,0.08,0.8,1.25
        low,0.8,0.08,1,0.8
        low,0.8,0.08,1,1
        low,0.8,0.08,1,1.25
        low,0.8,0.08,1.25,0.8
        low,0.8,0.08,1.25,1
        low,0.8,0.08,1.25,1.25
        average,1,0.1,0.8,0.8
        average,1,0.1,0.8,1
        average,1,0.1,0.8,1.25
        average,1,0.1,1,0.8
        average,1,0.1,1,1
        average,1,0.1,1,1.25
        average,1,0.1,1.25,0.8
        average,1,0.1,1.25,1
        average,1,0.1,1.25,1.25
        high,1.25,0.125,0.8,0.8
        high,1.25,0.125,0.8,1
        high,1.25,0.125,0.8,1.25
        high,1.25,0.125,1,0.8
        high,1.25,0.125,1,1
        high,1.25,0.125,1,1.25
        high,1.25,0.125,1.25,0.8
        high,1.25,0.125,1.25,1
        high,1.25,0.125,1.25,1.25

  - name: registered_births_are_shared_like_children_and_else_children_stand_in
    description: >
      County 91001 registers 40 births a year in the five years to 2010, and its two races have 30 and 10 children.
      County 91003 registers none, so its 7 children stand for its births.
    model: cohort_component_past_births
    given:
      - {input: ref('births_per_step_by_race'), rows: []}
      - input: ref('hazards_by_state_and_race')
        rows: [{launch_year: 2010, state_cell_id: 1, newborn_hazard: 0}]
      - input: ref('cohort_component_cells')
        rows:
          - {cell_id: 1, county_fips: "91001", county_race_id: 1, state_cell_id: 1}
          - {cell_id: 2, county_fips: "91001", county_race_id: 2, state_cell_id: 1}
          - {cell_id: 3, county_fips: "91003", county_race_id: 3, state_cell_id: 1}
      - input: ref('cohort_component_base_years')
        rows:
          - {launch_year: 2010, cell_id: 1, at_launch: 30}
          - {launch_year: 2010, cell_id: 2, at_launch: 10}
          - {launch_year: 2010, cell_id: 3, at_launch: 7}
      - input: ref('reported_components')
        rows:
          - {year: 2005, source_fips: "91001", county_fips: "91001", births: 999}
          - {year: 2006, source_fips: "91001", county_fips: "91001", births: 36}
          - {year: 2009, source_fips: "91001", county_fips: "91001", births: 44}
    expect:
      rows: [{county_race_id: 1, observed_births: 150}, {county_race_id: 2, observed_births: 50}, {county_race_id: 3, observed_births: 7}]

  - name: births_follow_the_county_except_under_100_and_are_capped_at_half_again
    description: >
      Race A has twice its predicted births overall, so its race adjustment is 2. Row 2 expects under 100 births, and
      takes its county's ratio of 500 / 400. The county adjustment of row 3 would be 2, and is capped.
    model: cohort_component_birth_adjustments
    given:
      - input: ref('cohort_component_past_births')
        format: csv
        rows: |
          county_race_id,county_fips,race,predicted_births,observed_births
          1,91001,A,160,420
          2,91001,B,80,80
          3,91003,A,100,400
          4,91005,A,300,300
    expect:
      format: csv
      rows: |
        county_race_id,race_adjustment,county_adjustment
        1,2,1.3125
        2,1,1.25
        3,2,1.5
        4,2,0.5

  - name: migration_is_a_residual_except_for_young_adults_and_tiny_cells
    description: >
      Ages 0-4 have 60 children less 50 births. Ages 10-14 have half of (130 + 150) - (100 + 110). Ages 15-19 have 200
      less the mean of 120 and 150. Ages 20-24 had only two people ten years before, and so have no migration.
    model: cohort_component_net_migration
    given:
      - input: ref('hazards_by_state_and_race')
        rows: [{launch_year: 2010, state_cell_id: 1, hazard: 0, newborn_hazard: 0}]
      - input: ref('cohort_component_past_births')
        rows: [{launch_year: 2010, county_race_id: 1, observed_births: 100}]
      - input: ref('cohort_component_cells')
        format: sql
        rows: |
          select
              age_sex::int as cell_id, cell_id + 1 as next_cell_id, 1 as county_race_id, 1 as state_cell_id,
              5 * (cell_id - 1) as age_start, 0.5 as share_of_births
          from range(1, 6) as elements (age_sex)
      - input: ref('cohort_component_base_years')
        format: csv
        rows: |
          launch_year,cell_id,ten_years_before,five_years_before,at_launch
          2010,1,100,100,60
          2010,2,100,110,90
          2010,3,120,130,150
          2010,4,50,50,200
          2010,5,2,500,900
    expect:
      format: csv
      rows: |
        cell_id,net_migration
        1,10
        2,0
        3,35
        4,65
        5,0

  - name: the_gap_in_races_stands_and_the_gap_in_level_fades
    description: >
      The history has 100 people where the national projection has 200, and a quarter are Hispanic rather than half. The
      targets stay a quarter Hispanic, and their total reaches 200 after 20 years.
    model: cohort_component_national_targets
    given:
      - input: ref('cohort_component_launches')
        rows: [{launch_year: 2020}]
      - input: ref('calibrations')
        rows: [{launch_year: 2020, release_year: 2014, last_year: 2040}]
      - input: ref('cohort_component_cells')
        rows:
          - {cell_id: 1, national_group_id: 1, national_race: Hispanic, sex: Male, age_start: 0}
          - {cell_id: 2, national_group_id: 2, national_race: Other NH, sex: Male, age_start: 0}
      - input: ref('launch_cells')
        rows:
          - {launch_year: 2020, cell_id: 1, in_households: 25, in_group_quarters: 0}
          - {launch_year: 2020, cell_id: 2, in_households: 75, in_group_quarters: 0}
      - input: ref('national_series')
        format: sql
        rows: |
          select
              2014 as release_year, 'population' as quantity, year, race, 'Male' as sex, 0 as age_start,
              100::double as people
          from (values (2020), (2030), (2040)) as years (year)
          cross join (values ('Hispanic'), ('Other NH')) as races (race)
    expect:
      format: csv
      rows: |
        year,national_group_id,population
        2030,1,37.5
        2030,2,112.5
        2040,1,50
        2040,2,150

  - name: future_rates_follow_the_national_projections_own
    description: >
      In the national projection, the death rate falls from 1/2 to 1/4, and the births for each woman rise from 1/8 to
      3/16.
    model: cohort_component_national_trends
    given:
      - input: ref('calibrations')
        rows: [{launch_year: 2020, release_year: 2014, first_year: 2014}]
      - input: ref('cohort_component_cells')
        rows: [{national_group_id: 1, national_race: Black NH, sex: Female, age_start: 20}]
      - input: ref('national_series')
        format: csv
        rows: |
          release_year,quantity,year,race,sex,age_start,people
          2014,population,2015,Black NH,Female,20,80
          2014,population,2023,Black NH,Female,20,160
          2014,deaths,2015,"Black, any origin",Female,20,40
          2014,deaths,2023,"Black, any origin",Female,20,40
          2014,births,2015,"Black, any origin",Female,0,10
          2014,births,2023,"Black, any origin",Female,0,30
    expect:
      rows: [{year: 2025, national_group_id: 1, fertility_trend: 1.5, mortality_trend: 0.5}]

  - name: immigrants_of_other_races_are_the_remainder_and_half_move_up_an_age
    description: >
      Of 100 immigrants a year, 60 are Hispanic, which leaves 40 of other races. That is 200 in a step, and half of them
      reach the next age group by its end.
    model: cohort_component_immigration
    given:
      - input: ref('calibrations')
        rows: [{launch_year: 2020, release_year: 2014}]
      - input: ref('cohort_component_cells')
        rows:
          - {national_group_id: 1, national_race: Other NH, sex: Male, age_start: 20}
          - {national_group_id: 2, national_race: Other NH, sex: Male, age_start: 25}
      - input: ref('national_series')
        format: csv
        rows: |
          release_year,quantity,year,race,sex,age_start,people
          2014,net_migration,2021,All,Male,20,100
          2014,net_migration,2021,Hispanic,Male,20,60
    expect:
      rows: [{year: 2025, national_group_id: 1, net_migration: 100}, {year: 2025, national_group_id: 2, net_migration: 100}]

unit_tests:
  - name: net_out_migration_stops_at_the_cap
    description: >
      Under high migration, 400 people would leave a county of 1,000. The cap is an eighth, so 125 leave.
    model: cohort_component_steps
    given:
      - &one_race
        input: ref('cohort_component_county_races')
        rows: [{county_race_id: 1, zone_race_id: 1}]
      - &its_cells
        input: ref('cohort_component_cells')
        format: sql
        rows: select range as cell_id, 1 as county_race_id from range(1, 37)
      - {input: ref('cohort_component_national_targets'), rows: []}
      - input: ref('cohort_component_base_years')
        format: sql
        rows: select 2020 as launch_year, range as cell_id, if(range = 2, 1000, 0)::double as at_launch from range(1, 37)
      - input: ref('cohort_component_runs')
        format: csv
        rows: |
          run_id,launch_year,migration,fertility_multiple,mortality_multiple,migration_multiple,out_migration_cap
          1,2020,high,1,1,1.25,0.125
      - input: ref('cohort_component_rates')
        format: sql
        rows: |
          select
              2020 as launch_year, 2025 as year, 1 as county_id, 1 as county_race_id, 1 as national_race_id,
              list_resize([0::double], 36, 0) as hazards, hazards as births_per_step, hazards as immigration,
              [1, 0] as shares_of_births, [0, 0] as newborn_hazards,
              list_resize([0, 0, -320], 36, 0) as domestic_migration
    expect:
      format: sql
      rows: |
        select * replace (list_resize(population, 36, 0) as population)
        from (
            values (1, 2020, 1, null, null, null, null, [0, 1000]), (1, 2025, 1, 0, 0, -125, 0, [0, 0, 875])
        ) as steps (run_id, year, county_race_id, births, deaths, net_migration, residual, population)

  - name: births_and_deaths_follow_their_scenario
    description: >
      The run multiplies birth and death rates by 1.25. So 100 women at 0.5 births each have 62.5 children, a quarter of
      them girls. The hazard times 1.25 is ln 2, so half of the women die.
    model: cohort_component_steps
    given:
      - *one_race
      - *its_cells
      - {input: ref('cohort_component_national_targets'), rows: []}
      - input: ref('cohort_component_base_years')
        format: sql
        rows: select 2020 as launch_year, range as cell_id, if(range = 2, 100, 0)::double as at_launch from range(1, 37)
      - input: ref('cohort_component_runs')
        format: csv
        rows: |
          run_id,launch_year,migration,fertility_multiple,mortality_multiple,migration_multiple,out_migration_cap
          1,2020,average,1.25,1.25,1,0.1
      - input: ref('cohort_component_rates')
        format: sql
        rows: |
          select
              2020 as launch_year, 2025 as year, 1 as county_id, 1 as county_race_id, 1 as national_race_id,
              list_resize([0, ln(2) / 1.25], 36, 0) as hazards, list_resize([0, 0.5::double], 36, 0) as births_per_step,
              [0.25, 0.75] as shares_of_births, [0, 0] as newborn_hazards,
              list_resize([0], 36, 0) as domestic_migration, domestic_migration as immigration
    expect:
      format: sql
      rows: |
        select * exclude (women, men), list_resize(women, 18, 0) || list_resize(men, 18, 0) as population
        from (
            values (1, 2020, 1, null, null, null, null, [0, 100], [0]), (1, 2025, 1, 62.5, 50, 0, 0, [15.625, 0, 50], [46.875])
        ) as steps (run_id, year, county_race_id, births, deaths, net_migration, residual, women, men)

  - name: calibration_meets_the_target_in_every_migration_scenario
    description: >
      Average migration brings 160 people, and twice that migration brings 320. Both runs are scaled to 240, which is
      the target of 250 less the 10 in group quarters.
    model: cohort_component_steps
    given:
      - *one_race
      - *its_cells
      - input: ref('cohort_component_national_targets')
        rows: [{launch_year: 2020, year: 2025, national_group_id: 3, population: 250, in_group_quarters: 10}]
      - input: ref('cohort_component_base_years')
        format: sql
        rows: select 2020 as launch_year, range as cell_id, 0::double as at_launch from range(1, 37)
      - input: ref('cohort_component_runs')
        format: csv
        rows: |
          run_id,launch_year,migration,is_average,fertility_multiple,mortality_multiple,migration_multiple,out_migration_cap
          1,2020,average,true,1,1,1,0.1
          2,2020,high,false,1,1,2,0.125
      - input: ref('cohort_component_rates')
        format: sql
        rows: |
          select
              2020 as launch_year, 2025 as year, 1 as county_id, 1 as county_race_id, 1 as national_race_id,
              list_resize([0::double], 36, 0) as hazards, hazards as births_per_step, hazards as immigration,
              [1, 0] as shares_of_births, [0, 0] as newborn_hazards,
              list_resize([0, 0, 160], 36, 0) as domestic_migration
    expect:
      format: sql
      rows: |
        select * replace (list_resize(population, 36, 0) as population)
        from (
            values
            (1, 2020, 1, null, null, null, null, [0]), (1, 2025, 1, 0, 0, 160, 80, [0, 0, 240]),
            (2, 2020, 1, null, null, null, null, [0]), (2, 2025, 1, 0, 0, 320, -80, [0, 0, 240])
        ) as steps (run_id, year, county_race_id, births, deaths, net_migration, residual, population)

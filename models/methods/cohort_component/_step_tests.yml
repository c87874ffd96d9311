# Cell 2 holds the people at the launch, and moves into cell 3. Cell 1 is the youngest age.
unit_tests:
  - name: net_out_migration_stops_at_the_cap
    description: 400 would leave a county of 1,000; its cap is an eighth.
    model: cc_steps
    given:
      - {input: ref('cc_cells'), format: csv, fixture: two_zone_cells}
      - {input: ref('cc_targets'), rows: []}
      - input: ref('cc_base_years')
        rows: [{launch_year: 2020, cell_id: 2, at_launch: 1000}]
      - input: ref('cc_runs')
        format: csv
        rows: |
          run_id,launch_year,migration,fertility_multiple,mortality_multiple,migration_multiple,out_migration_cap
          1,2020,high,1,1,1.25,0.125
      - input: ref('cc_rates')
        format: csv
        rows: |
          launch_year,year,cell_id,next_cell_id,county_id,next_group_id,joins_open_group,hazard,births_per_step,next_internal_migration,next_immigration
          2020,2025,2,3,1,3,false,0,0,-320,0
    expect:
      format: csv
      rows: |
        year,measure,people
        2020,population,1000
        2025,population,875
        2025,births,0
        2025,deaths,0
        2025,net_migration,-125
        2025,residual,0

  - name: births_and_deaths_follow_their_scenario
    description: >
      100 women at 0.5 births each, times 5:4, have 62.5 children. The hazard times 5:4 is ln 2, so half of the
      women die.
    model: cc_steps
    given:
      - {input: ref('cc_cells'), format: csv, fixture: two_zone_cells}
      - {input: ref('cc_targets'), rows: []}
      - input: ref('cc_base_years')
        rows: [{launch_year: 2020, cell_id: 2, at_launch: 100}]
      - input: ref('cc_runs')
        format: csv
        rows: |
          run_id,launch_year,migration,fertility_multiple,mortality_multiple,migration_multiple,out_migration_cap
          1,2020,average,1.25,1.25,1,0.1
      - input: ref('cc_rates')
        format: csv
        rows: |
          launch_year,year,cell_id,next_cell_id,county_id,county_race_id,group_id,next_group_id,joins_open_group,hazard,newborn_hazard,births_per_step,share_of_births,internal_migration,immigration,next_internal_migration,next_immigration
          2020,2025,1,2,1,1,1,2,false,0,0,0,1,0,0,0,0
          2020,2025,2,3,1,1,2,3,false,0.5545177444479562,,0.5,1,0,0,0,0
    expect:
      format: csv
      rows: |
        year,measure,people
        2020,population,100
        2025,population,62.5
        2025,population,50
        2025,births,62.5
        2025,deaths,50
        2025,net_migration,0
        2025,residual,0

  - name: calibration_meets_the_target_in_every_migration_scenario
    description: Average migration gives 160 and twice that 320; both are brought to the 250 less 10 in group quarters.
    model: cc_steps
    given:
      - {input: ref('cc_cells'), format: csv, fixture: two_zone_cells}
      - input: ref('cc_targets')
        rows: [{launch_year: 2020, year: 2025, group_id: 3, population: 250, in_group_quarters: 10}]
      - input: ref('cc_base_years')
        rows: [{launch_year: 2020, cell_id: 2, at_launch: 0}]
      - input: ref('cc_runs')
        format: csv
        rows: |
          run_id,launch_year,migration,is_average,fertility_multiple,mortality_multiple,migration_multiple,out_migration_cap
          1,2020,average,true,1,1,1,0.1
          2,2020,high,false,1,1,2,0.125
      - input: ref('cc_rates')
        format: csv
        rows: |
          launch_year,year,cell_id,next_cell_id,county_id,next_group_id,joins_open_group,hazard,births_per_step,next_internal_migration,next_immigration
          2020,2025,2,3,1,3,false,0,0,160,0
    expect:
      format: csv
      rows: |
        run_id,year,measure,people
        1,2020,population,0
        1,2025,population,240
        1,2025,births,0
        1,2025,deaths,0
        1,2025,net_migration,160
        1,2025,residual,80
        2,2020,population,0
        2,2025,population,240
        2,2025,births,0
        2,2025,deaths,0
        2,2025,net_migration,320
        2,2025,residual,-80

models:
  - name: hp_launches
    description: "The launches that ccd, ccr or blend needs. Key: launch_year."
  - name: hp_state_cwr
    description: "Observed child-woman ratios. Key: basis_id, year, state_race_id."
  - name: hp_cohort_forecasts
    description: "Each cell's forecast CCR and CCD, with the rule that gave each. Key: launch_year, cell_id."
  - name: hp_cwr_forecasts
    description: "The forecast child-woman ratios. Key: launch_year, state_race_id."
  - name: hp_rates
    description: "The forecasts in the shape that step_cohorts takes. Key: launch_year, path, cell_id."
  - name: hp_people
    description: "Households stepped by differences and by ratios. Key: launch_year, path, year, cell_id."
  - name: hp_blend_choices
    description: "The path that the blend takes. Key: launch_year, county_race_id."
  - name: hp_paths
    description: The methods ccd, ccr and blend in the common shape.

unit_tests:
  - name: stepping_matches_the_papers_examples
    description: 90 children become 112.5 by the ratio 125/100, and 115 by the difference 25.
    model: hp_people
    given:
      - {input: ref('cells'), format: csv, fixture: a_few_cells}
      - input: ref('hp_rates')
        format: csv
        rows: |
          launch_year,last_year,path,cell_id,launch_population,ratio,difference
          2005,2010,ccr,2,90,0,0
          2005,2010,ccr,3,125,1.25,0
          2005,2010,ccd,2,90,1,0
          2005,2010,ccd,3,125,1,25
    expect:
      format: csv
      rows: |
        path,year,cell_id,population
        ccr,2005,2,90
        ccr,2005,3,125
        ccr,2010,3,112.5
        ccd,2005,2,90
        ccd,2005,3,125
        ccd,2010,3,115

  - name: the_open_group_takes_both_cohorts_and_stops_at_zero
    model: hp_people
    given:
      - {input: ref('cells'), format: csv, fixture: a_few_cells}
      - input: ref('hp_rates')
        format: csv
        rows: |
          launch_year,last_year,path,cell_id,launch_population,ratio,difference
          2000,2010,ccd,17,60,1,0
          2000,2010,ccd,18,40,1,-70
    expect:
      format: csv
      rows: |
        year,cell_id,population
        2000,17,60
        2000,18,40
        2005,18,30
        2010,18,0

  - name: children_come_from_the_women_at_the_end_of_the_step
    description: 100 girls become 200 women, who have 100 children, shared by the fixture's share of births.
    model: hp_people
    given:
      - {input: ref('cells'), format: csv, fixture: a_few_cells}
      - input: ref('hp_rates')
        format: csv
        rows: |
          launch_year,last_year,path,cell_id,launch_population,ratio,difference,cwr
          2000,2005,ccr,1,0,0,0,0.5
          2000,2005,ccr,3,100,0,0,
          2000,2005,ccr,4,8,2,0,
          2000,2005,ccr,19,0,0,0,0.5
    expect:
      format: csv
      rows: |
        year,cell_id,population
        2000,1,0
        2000,3,100
        2000,4,8
        2000,19,0
        2005,4,200
        2005,1,25
        2005,19,75

  - name: the_blend_takes_ratios_only_for_a_decline_that_stays_tame
    description: County 1 grows; county 2 declines; county 3 declines, but its ratios pass 110 on the way.
    model: hp_blend_choices
    given:
      - {input: ref('cells'), format: csv, fixture: a_few_cells}
      - input: ref('hp_people')
        format: csv
        rows: |
          launch_year,cell_id,path,year,population
          2000,2,ccd,2000,100
          2000,2,ccd,2010,101
          2000,2,ccr,2010,90
          2000,38,ccd,2000,100
          2000,38,ccd,2005,120
          2000,38,ccd,2010,80
          2000,38,ccr,2005,131
          2000,74,ccd,2000,100
          2000,74,ccd,2010,80
          2000,74,ccr,2005,111
          2000,74,ccr,2010,70
    expect:
      format: csv
      rows: |
        county_race_id,path
        1,ccd
        2,ccr
        3,ccd

  - name: the_blend_is_the_chosen_path
    model: hp_paths
    given:
      - {input: ref('cells'), format: csv, fixture: a_few_cells}
      - input: ref('hp_blend_choices')
        rows: [{launch_year: 2010, county_race_id: 1, path: ccr}]
      - input: ref('hp_people')
        rows:
          - {launch_year: 2010, path: ccd, cell_id: 5, population: 115}
          - {launch_year: 2010, path: ccr, cell_id: 5, population: 112.5}
    expect:
      rows: [{method: ccd, population: 115}, {method: ccr, population: 112.5}, {method: blend, population: 112.5}]

models:
  - name: hamilton_perry_launches
    description: "The launches that ccd, ccr or blend needs. Key: launch_year."
  - name: hamilton_perry_child_woman_history
    description: "Observed child-woman ratios. Key: basis_id, year, state_race_id."
  - name: hamilton_perry_cohort_forecasts
    description: "Each cell's forecast CCR and CCD, with the rule that gave each. Key: launch_year, cell_id."
  - name: hamilton_perry_child_woman_forecasts
    description: "The forecast child-woman ratios. Key: launch_year, state_race_id."
  - name: hamilton_perry_rates
    description: "The forecasts in the shape that step_cohorts takes. Key: launch_year, path, county_race_id."
  - name: hamilton_perry_steps
    description: "Households stepped by differences and by ratios. Key: launch_year, path, year, county_race_id."
  - name: hamilton_perry_blend_choices
    description: "The path that the blend takes. Key: launch_year, county_race_id."
  - name: hamilton_perry_projection
    description: The methods ccd, ccr and blend in the common shape.
    columns:
      - {name: method, data_type: text}
      - {name: launch_year, data_type: integer}
      - {name: year, data_type: integer}
      - {name: county_race_id, data_type: integer}
      - {name: population, data_type: "double[]"}

unit_tests:
  - name: stepping_matches_the_papers_examples
    description: 90 children become 112.5 by the ratio 125/100, and 115 by the difference 25.
    model: hamilton_perry_steps
    given:
      - &one_race
        input: ref('county_races')
        rows: [{county_race_id: 1, shares_of_births: [0.25, 0.75]}]
      - input: ref('launch_pyramids')
        rows: [{launch_year: 2005, county_race_id: 1, in_households: [0, 90]}]
      - input: ref('hamilton_perry_rates')
        rows:
          - {launch_year: 2005, last_year: 2010, county_race_id: 1, path: ccr, ratio: [0, 0, 1.25], difference: [0, 0, 0], cwr: 0}
          - {launch_year: 2005, last_year: 2010, county_race_id: 1, path: ccd, ratio: [1, 1, 1], difference: [0, 0, 25], cwr: 0}
    expect:
      format: sql
      rows: |
        select 2005 as launch_year, 1 as county_race_id, *
        from (
            values
            ('ccr', 2005, [0, 90]), ('ccr', 2010, list_resize([0, 0, 112.5], 36, 0)),
            ('ccd', 2005, [0, 90]), ('ccd', 2010, list_resize([0, 0, 115], 36, 0))
        ) as steps (path, year, population)

  - name: the_open_group_takes_both_cohorts_and_stops_at_zero
    description: 60 men of 80-84 and 40 older ones lose 70 in each step.
    model: hamilton_perry_steps
    given:
      - *one_race
      - input: ref('launch_pyramids')
        format: sql
        rows: select 2000 as launch_year, 1 as county_race_id, list_resize([0::double], 34, 0) || [60, 40] as in_households
      - input: ref('hamilton_perry_rates')
        format: sql
        rows: |
          select
              2000 as launch_year, 2010 as last_year, 1 as county_race_id, 'ccd' as path, 0 as cwr,
              list_resize([1], 36, 1) as ratio, list_resize([0], 35, 0) || [-70] as difference
    expect:
      format: sql
      rows: |
        select 2000 as launch_year, 1 as county_race_id, 'ccd' as path, year, list_resize([0], 34, 0) || oldest as population
        from (values (2000, [60, 40]), (2005, [0, 30]), (2010, [0, 0])) as steps (year, oldest)

  - name: children_come_from_the_women_at_the_end_of_the_step
    description: 100 girls become 200 women, who have 100 children, a quarter of them girls.
    model: hamilton_perry_steps
    given:
      - *one_race
      - input: ref('launch_pyramids')
        rows: [{launch_year: 2000, county_race_id: 1, in_households: [0, 0, 100]}]
      - input: ref('hamilton_perry_rates')
        rows:
          - {launch_year: 2000, last_year: 2005, county_race_id: 1, path: ccr, ratio: [0, 0, 0, 2], difference: [0, 0, 0, 0], cwr: 0.5}
    expect:
      format: sql
      rows: |
        select 2000 as launch_year, 1 as county_race_id, 'ccr' as path, *
        from (
            values (2000, [0, 0, 100]), (2005, list_resize([25, 0, 0, 200], 18, 0) || list_resize([75], 18, 0))
        ) as steps (year, population)

  - name: the_blend_takes_ratios_only_for_a_decline_that_stays_tame
    description: County 1 grows; county 2 declines; county 3 declines, but its ratios pass 110 on the way.
    model: hamilton_perry_blend_choices
    given:
      - input: ref('hamilton_perry_steps')
        format: csv
        rows: |
          launch_year,county_race_id,path,year,population
          2000,1,ccd,2000,[100]
          2000,1,ccd,2010,"[100, 1]"
          2000,1,ccr,2010,[90]
          2000,2,ccd,2000,[100]
          2000,2,ccd,2005,[120]
          2000,2,ccd,2010,[80]
          2000,2,ccr,2005,[131]
          2000,3,ccd,2000,[100]
          2000,3,ccd,2010,[80]
          2000,3,ccr,2005,[111]
          2000,3,ccr,2010,[70]
    expect:
      format: csv
      rows: |
        county_race_id,path
        1,ccd
        2,ccr
        3,ccd

  - name: the_blend_is_the_chosen_path
    model: hamilton_perry_projection
    given:
      - input: ref('hamilton_perry_blend_choices')
        rows: [{launch_year: 2010, county_race_id: 1, path: ccr}]
      - input: ref('hamilton_perry_steps')
        rows:
          - {launch_year: 2010, path: ccd, county_race_id: 1, population: [115]}
          - {launch_year: 2010, path: ccr, county_race_id: 1, population: [112.5]}
    expect:
      rows: [{method: ccd, population: [115]}, {method: ccr, population: [112.5]}, {method: blend, population: [112.5]}]

models:
  - name: hamilton_perry_launches
    description: >
      The launches that any of the methods ccd, ccr and blend projects from. Key: launch_year.

  - name: hamilton_perry_child_woman_history
    description: >
      The past children aged 0-4 for each woman aged 15-49, by state and race. Key: basis_id, year, state_race_id.

  - name: hamilton_perry_cohort_forecasts
    description: >
      Each cell's forecast cohort-change ratio and difference, with the rule that gave each forecast. Ages 0-4 have no
      row. Key: launch_year, cell_id.

  - name: hamilton_perry_child_woman_forecasts
    description: >
      The forecast child-woman ratio of each state and race, with the rule that gave it. Key: launch_year,
      state_race_id.

  - name: hamilton_perry_rates
    description: >
      The forecast rates as pyramids, for the macro step_cohorts. The path `ccd` has differences alone, and the path
      `ccr` has ratios alone. Key: launch_year, path, county_race_id.

  - name: hamilton_perry_steps
    description: >
      The household population as pyramids, projected by differences (the path `ccd`) and by ratios (the path `ccr`).
      Key: launch_year, path, year, county_race_id.

  - name: hamilton_perry_blend_choices
    description: >
      Whether the blend projects each county and race by differences or by ratios, and why. Key: launch_year,
      county_race_id.

  - name: hamilton_perry_projection
    description: >
      The household population that the methods ccd, ccr and blend project, as pyramids. Key: method, launch_year, year,
      county_race_id.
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
    description: >
      The 60 men aged 80-84 join the 40 older men. The group loses 70 in each step, which leaves 30 and then nobody.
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
    description: >
      County 1 grows, so it takes differences. County 2 declines, so it takes ratios. County 3 declines too, but its
      projection by ratios passes 1.1 times its peak of 100, so it takes differences.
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
    description: >
      The blend has chosen ratios, so it has the same people as the method ccr.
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

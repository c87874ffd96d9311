models:
  - name: ensemble_launches
    description: The launches of the ensemble.
  - name: ensemble_past_weights
    description: "How much each past pair of years counts, in general and for the old. Key: launch_year, year."
  - name: ensemble_cohorts
    description: "Cohorts five years apart, averaged by those weights, and the latest. Key: launch_year, cell_id."
  - name: ensemble_state_ratios
    description: "Each state's ratios, of all races, for momentum. Key: launch_year, state_fips, sex, age_start."
  - name: ensemble_survivors
    description: "The same cohorts, and how many would have been left had nobody moved. Key: launch_year, cell_id."
  - name: ensemble_migration_ratios
    description: >
      Each cell's people for each survivor, which is migration, shrunk towards what its state, county and race suggest.
      Key: launch_year, cell_id.
  - name: ensemble_child_woman_ratios
    description: "Children 0-4 per woman 20-39 at the launch, shrunk likewise. Key: launch_year, county_race_id."
  - name: ensemble_rates
    description: The county's own rates and its state's, in the shape that step_cohorts takes.
    columns:
      - {name: launch_year, data_type: integer}
      - {name: last_year, data_type: integer}
      - {name: path, data_type: text}
      - {name: county_race_id, data_type: integer}
      - {name: ratio, data_type: "double[]"}
      - {name: difference, data_type: "double[]"}
      - {name: cwr, data_type: double}
  - name: ensemble_age_momentum
    description: "What age structure alone implies for each county's total. Key: launch_year, year, county_id."
  - name: ensemble_past_races
    description: >
      The households of each county and race, as observed and as the launch's source would count them, and their
      share. Key: basis_id, year, county_race_id.
  - name: ensemble_past_totals
    description: "Each county's households, as the launch's source would count them. Key: basis_id, year, county_id."
  - name: ensemble_trends
    description: "Four trends of each county's household total. Key: launch_year, year, county_id, years_back."
  - name: ensemble_steadiness
    description: "From 0 to 1, how steady each county's last 30 years were. Key: launch_year, county_id."
  - name: ensemble_totals
    description: "The weighted mean of trends and momentum. Key: launch_year, year, county_id."
  - name: ensemble_share_trends
    description: "The mean of four trends of each race's share of its county. Key: launch_year, year, county_race_id."
  - name: ensemble_race_totals
    description: >
      The county's total, shared out by those trends, each shrunk towards that of counties with a like share. Key:
      launch_year, year, county_race_id.
  - name: ensemble_projection
    description: "Cohorts stepped and held to each race's total. Key: launch_year, year, county_race_id."
    columns:
      - {name: method, data_type: text}
      - {name: launch_year, data_type: integer}
      - {name: year, data_type: integer}
      - {name: county_race_id, data_type: integer}
      - {name: population, data_type: "double[]"}

unit_tests:
  - name: trends_are_linear_in_growth_and_exponential_in_decline
    description: With five years of history, all four trends start five years back.
    model: ensemble_trends
    given:
      - input: ref('ensemble_launches')
        rows: [{launch_year: 2005, last_year: 2010, basis_id: 0}]
      - input: ref('ensemble_past_totals')
        format: csv
        rows: |
          basis_id,year,county_id,population
          0,2000,1,100
          0,2005,1,130
          0,2000,2,400
          0,2005,2,200
          0,2010,2,999
    expect:
      format: csv
      rows: |
        county_id,years_back,population
        1,2,160
        1,5,160
        1,15,160
        1,30,160
        2,2,100
        2,5,100
        2,15,100
        2,30,100

  - name: steadiness_is_the_net_change_among_all_changes
    description: The first county gains 29 and loses 10, and 20/40 to the fourth is 1/16. Two changes halve that.
    model: ensemble_steadiness
    given:
      - {input: ref('ensemble_launches'), rows: [{launch_year: 2002, basis_id: 0}]}
      - input: ref('ensemble_past_totals')
        format: sql
        rows: |
          select
              0 as basis_id, unnest([1, 1, 1, 1, 2, 2]) as county_id, unnest([2000, 2001, 2002, 2003, 1997, 2002]) as year,
              unnest([100, 129, 119, 999, 100, 150])::double as population
    expect:
      rows: [{county_id: 1, steadiness: 0.03125}, {county_id: 2, steadiness: 0}]

  - name: a_county_of_100000_weighs_its_trends_three_to_one_and_more_if_steady
    description: The trends gain 8,000 a step on momentum. Steadiness adds 49/64 of the missing 2,000, then 9/16 of 4,000.
    model: ensemble_totals
    given:
      - input: ref('ensemble_trends')
        format: sql
        rows: |
          select 2000 as launch_year, year, county_id, 100000 as launch_population, 100000 + gain * (year - 2000) as population
          from (values (2005), (2010)) as y (year), (values (1), (2)) as c (county_id), (values (800), (2400)) as g (gain)
      - input: ref('ensemble_age_momentum')
        format: sql
        rows: |
          select 2000 as launch_year, year, county_id, 100000 as population
          from (values (2005), (2010)) as y (year), (values (1), (2)) as c (county_id)
      - input: ref('ensemble_steadiness')
        rows: [{launch_year: 2000, county_id: 1, steadiness: 0}, {launch_year: 2000, county_id: 2, steadiness: 1}]
    expect:
      format: csv
      rows: |
        county_id,year,population
        1,2005,106000
        1,2010,112000
        2,2005,107531.25
        2,2010,114250

  - name: the_pandemics_pairs_of_years_do_not_count_for_the_old
    model: ensemble_past_weights
    given:
      - {input: ref('ensemble_launches'), rows: [{launch_year: 2024, basis_id: 0}]}
      - {input: ref('history_years'), rows: [{year: 2014}, {year: 2019}, {year: 2024}]}
    expect:
      rows:
        - {year: 2019, weight: 0.5, weight_for_old: 0.5, is_latest: false, is_latest_for_old: true}
        - {year: 2024, weight: 1, weight_for_old: 1.0e-9, is_latest: true, is_latest_for_old: false}

  - name: a_ratio_is_shrunk_towards_the_state_and_county
    description: >
      Both counties have 200 survivors, and the state's ratio is 1. County 1 grew to 300: its county and age effects are
      1.5 and its race effect 1, so its own ratio is confirmed. The state's latest ratio is a quarter, whose root halves it.
    model: ensemble_migration_ratios
    given:
      - input: ref('ensemble_survivors')
        format: sql
        rows: |
          select
              2000 as launch_year, *, '91' as state_fips, 1 as state_cell_id, cell_id as county_id, cell_id as county_race_id,
              'Female' as sex, 5 as age_start, 1 as death_multiple, survivors as latest_survivors, later / 4 as latest_later
          from (values (2, 200, 300), (38, 200, 100), (74, 0, 0)) as cohorts (cell_id, survivors, later)
    expect:
      rows: [{cell_id: 2, ratio: 0.75}, {cell_id: 38, ratio: 0.25}, {cell_id: 74, ratio: 0.5}]

  - name: a_cohort_that_gains_migrants_still_dies
    description: >
      Half of the 100 aged 80-84 survive, and a quarter of the 200 who were older. Then 20 migrants join them.
      The county has twice the schedule's risk.
    model: ensemble_projection
    given:
      - &two_races
        input: ref('county_races')
        rows:
          - {county_id: 1, county_race_id: 1, shares_of_births: [0.5, 0.5]}
          - {county_id: 1, county_race_id: 2, shares_of_births: [0.5, 0.5]}
      - {input: ref('ensemble_race_totals'), rows: [{launch_year: 2000, year: 2005, county_race_id: 1, population: 160}]}
      - input: ref('cohort_hazards')
        format: sql
        rows: |
          select
              2000 as launch_year, 2005 as year, sex, range as age_start, 1 as local_weight,
              ln(2) / 2 as hazard, ln(2) as hazard_of_oldest
          from range(0, 90, 5), (values ('Female'), ('Male')) as sexes (sex)
      - input: ref('launch_pyramids')
        format: sql
        rows: select 2000 as launch_year, 1 as county_race_id, list_resize([0::double], 33, 0) || [80, 100, 200] as in_households
      - input: ref('ensemble_rates')
        format: sql
        rows: |
          select
              2000 as launch_year, 2005 as last_year, 'own' as path, 1 as county_race_id, 2 as death_multiple, 0 as cwr,
              list_resize([1], 36, 1) as ratio, list_resize([0], 35, 0) || [20] as difference
    expect:
      format: sql
      rows: |
        select 'ensemble' as method, 2000 as launch_year, 1 as county_race_id, year, list_resize([0], 33, 0) || oldest as population
        from (values (2000, [80, 100, 200]), (2005, [0, 40, 120])) as steps (year, oldest)

  - name: each_step_is_held_to_the_total
    description: The cohorts step to 50 and 150, and the total of 400 doubles both.
    model: ensemble_projection
    given:
      - *two_races
      - input: ref('ensemble_race_totals')
        rows: [{launch_year: 2000, year: 2005, county_race_id: 1, population: 400}]
      - &nobody_dies
        input: ref('cohort_hazards')
        format: sql
        rows: |
          select
              2000 as launch_year, 2005 as year, 'Female' as sex, range as age_start, 1 as local_weight, 0 as hazard,
              0 as hazard_of_oldest
          from range(0, 90, 5)
      - input: ref('launch_pyramids')
        rows: [{launch_year: 2000, county_race_id: 1, in_households: [0, 100, 100]}]
      - input: ref('ensemble_rates')
        format: sql
        rows: |
          select
              2000 as launch_year, 2005 as last_year, 'own' as path, 1 as county_race_id, 1 as death_multiple, 0 as cwr,
              [1, 1, 0.5, 1] as ratio, [0, 0, 0, 50] as difference
    expect:
      format: sql
      rows: |
        select 'ensemble' as method, 2000 as launch_year, 1 as county_race_id, *
        from (values (2000, [0, 100, 100]), (2005, list_resize([0, 0, 100, 300], 36, 0))) as steps (year, population)

  - name: a_race_with_nobody_gets_the_ages_of_its_county
    description: The first race steps to 25 and 75 and stays so. The second has no cohorts to scale, and a total of 8.
    model: ensemble_projection
    given:
      - *two_races
      - *nobody_dies
      - input: ref('ensemble_race_totals')
        rows:
          - {launch_year: 2000, year: 2005, county_race_id: 1, population: 100}
          - {launch_year: 2000, year: 2005, county_race_id: 2, population: 8}
      - input: ref('launch_pyramids')
        rows:
          - {launch_year: 2000, county_race_id: 1, in_households: [0, 25, 75]}
          - {launch_year: 2000, county_race_id: 2, in_households: [0, 0, 0]}
      - input: ref('ensemble_rates')
        format: sql
        rows: |
          select
              2000 as launch_year, 2005 as last_year, 'own' as path, unnest([1, 2]) as county_race_id, 1 as death_multiple,
              0 as cwr, [1, 1, 1, 1] as ratio, [0, 0, 0, 0] as difference
    expect:
      format: sql
      rows: |
        select 'ensemble' as method, 2000 as launch_year, *
        from (
            values
            (1, 2000, [0, 25, 75]), (1, 2005, list_resize([0, 0, 25, 75], 36, 0)),
            (2, 2000, [0, 0, 0]), (2, 2005, list_resize([0, 0, 2, 6], 36, 0))
        ) as steps (county_race_id, year, population)

  - name: the_races_share_out_the_countys_total
    description: A county with no like counties keeps its own trends, 0.5 and 1.5, which are scaled to sum to one.
    model: ensemble_race_totals
    given:
      - input: ref('county_races')
        rows: [{county_race_id: 1, race: Black}, {county_race_id: 2, race: White}]
      - input: ref('ensemble_launches')
        rows: [{launch_year: 2000, basis_id: 0}]
      - input: ref('ensemble_past_races')
        rows:
          - {basis_id: 0, year: 2000, county_id: 1, county_race_id: 1, population: 5000, share: 0.5}
          - {basis_id: 0, year: 2000, county_id: 1, county_race_id: 2, population: 5000, share: 0.5}
      - input: ref('ensemble_share_trends')
        rows:
          - {launch_year: 2000, year: 2005, county_race_id: 1, share: 0.5}
          - {launch_year: 2000, year: 2005, county_race_id: 2, share: 1.5}
      - input: ref('ensemble_totals')
        rows: [{launch_year: 2000, year: 2005, county_id: 1, population: 12000}]
    expect:
      rows: [{county_race_id: 1, population: 3000}, {county_race_id: 2, population: 9000}]

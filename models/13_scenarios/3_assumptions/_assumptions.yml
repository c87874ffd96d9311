models:
  - name: assumed_past_trends
    description: >
      Each county on the ensemble's past trends, in the period up to a published year: its scale of deaths and its yearly
      net migration. The launch year is a period of no years. Key: year, county_id.
  - name: assumption_target_weights
    description: "How much each row counts in each period, on its line. Key: scenario, assumption, area, row_year, year."
  - name: assumed_mortality
    description: "What gives each place its life expectancy, as a multiple of the schedule. Key: scenario, area, year."
  - name: assumed_county_targets
    description: >
      What bears on each county, for meet_targets: the `level_rank` of its narrowest row, the weighted figures of its county,
      state and whole build, and its own part of an average. Key: scenario, assumption, year, county_id.
  - name: assumed_paths
    description: "The scenarios to step, and a guide for each that sets fertility. Key: path."
  - name: assumed_county_inputs
    description: "All that a step needs to know of a county. `year` is five after its start. Key: path, year, county_id."
  - name: assumed_cell_inputs
    description: "What a step needs to know of each cell, such as its movers and its race's fertility at the launch. Key: cell_id."
  - name: assumed_steps
    description: >
      Households stepped by deaths, moves and births, with the period's births, net migrants, and leavers who could not be
      found. Key: path, year, county_race_id.
  - name: assumed_components
    description: "Those summed, with the deaths. Stops on more leavers than people. Key: scenario, year, county_fips."
    columns:
      - {name: scenario, data_type: text}
      - {name: year, data_type: integer}
      - {name: county_fips, data_type: text}
      - {name: births, data_type: double}
      - {name: deaths, data_type: double}
      - {name: multiple, data_type: double}
  - name: assumed_cells
    description: "The scenarios' people, with group quarters. Key: scenario, year, cell_id."
    columns:
      - {name: method, data_type: text}
      - {name: scenario, data_type: text}
      - {name: year, data_type: integer}
      - {name: cell_id, data_type: integer}
      - {name: population, data_type: double}

unit_tests:
  - name: a_target_is_reached_in_a_line_and_then_holds
    description: From 2020, the years 2021 to 2025 are 1/4, 1/2, 3/4, 1 and 1 of the way to a target for 2024.
    model: assumption_target_weights
    given:
      - {input: ref('timeline'), rows: [{launch_year: 2020}]}
      - {input: ref('assumed_past_trends'), rows: [{year: 2025, years: 5}, {year: 2030, years: 5}]}
      - {input: ref('assumptions'), rows: [{scenario: Low, assumption: net_migration, area: All, year: 2024, value: 1}]}
    expect:
      rows: [{year: 2025, weight: 0.7}, {year: 2030, weight: 1}]

  - name: one_step_by_hand
    description: >
      Of 64 girls and 256 women aged 5-9, half survive each step; ages 10-14 stand for mothers here. The 128 are cut to 96
      by the county's own ratio of 3/4. Net migration is to be 6.4 a year, or 32, so 64 more must come, half of them at
      each of the two older ages: 32 + 32 and 96 + 32. On average 64 women are then aged 10-14, and at 1/8 a year they have
      40 children. The fertility rate is to be half of the standard's, so 20 are born, of whom half survive.
    model: assumed_steps
    given:
      - {input: ref('timeline'), rows: [{launch_year: 2020}]}
      - {input: ref('assumed_paths'), rows: [{path: 1}]}
      - {input: ref('county_races'), rows: [{county_race_id: 1, county_id: 1}]}
      - {input: ref('launch_pyramids'), rows: [{launch_year: 2020, county_race_id: 1, in_households: [64, 256, 0]}]}
      - input: ref('ensemble_rates')
        rows:
          - {launch_year: 2020, last_year: 2025, path: own, county_race_id: 1, ratio: [1, 1, 0.75], difference: [0, 0, 0]}
      - {input: ref('standard_birth_rates'), rows: [{rate: 0.125}]}
      - input: ref('cohort_hazards')
        format: sql
        rows: |
          select
              2020 as launch_year, 2025 as year, 'Female' as sex, range as age_start, ln(2) / 2 as hazard,
              0 as hazard_of_oldest, 1 as local_weight
          from range(0, 15, 5)
      - input: ref('assumed_cell_inputs')
        format: sql
        rows: |
          select
              2020 as launch_year, 1 as county_id, 1 as county_race_id, 'Female' as sex, 1 as share_of_births,
              1 as race_people, 0 as in_group_quarters, 0 as child_migrants, 1 as fertility, 5 * cell_id - 5 as age_start, *
          from (values (1, 0, 0), (2, 0.5, 0), (3, 0.5, 0.125)) as cells (cell_id, share_of_movers, birth_rate)
      - input: ref('assumed_county_inputs')
        format: sql
        rows: |
          select
              1 as path, 1 as guide, false as is_closed, 1 as county_id, '91' as state_fips, '91' as pool,
              2025 as year, 2025 as end_year,
              1 as share_of_step, 2 as multiple, 0 as domestic_rate, 6.4 as usual_domestic,
              0 as international, null::double as immigrants,
              {'level_rank': 3, 'weights': [0, 0, 1], 'amounts': [0, 0, 0.3125], 'average_weight': 0, 'average': 0}
                  as fertility_target,
              if(false, fertility_target, null) as domestic_target, domestic_target as net_target
    expect:
      rows:
        - {year: 2020, population: [64, 256, 0], births: 0, migrants: 0}
        - {year: 2025, population: [10, 64, 128], births: 20, migrants: 32}

  - name: more_leavers_than_people_are_refused_by_their_line
    description: Of 100 people, 500 are to leave. The second row is possible in its own year.
    model: assumed_components
    given:
      - {input: ref('timeline'), rows: [{launch_year: 2020}]}
      - {input: ref('county_races'), rows: [{county_race_id: 1, county_id: 1}]}
      - {input: ref('assumed_paths'), rows: [{path: 1, is_published: true}]}
      - {input: ref('assumed_county_inputs'), rows: [{path: 1, county_id: 1, end_year: 2025, scenario: Low, county_fips: "91001"}]}
      - input: ref('assumed_steps')
        rows:
          - {path: 1, county_race_id: 1, year: 2020, population: [100]}
          - {path: 1, county_race_id: 1, year: 2025, population: [0], births: 2, migrants: -95, unmet: 405}
      - input: ref('assumptions')
        rows:
          - {source_line: "a.csv, line 2", scenario: Low, area: "91", year: 2020, value: -100}
          - {source_line: "a.csv, line 3", scenario: Low, area: "91", year: 2030, value: -100}
    expect:
      rows:
        - {deaths: 7, problem: null}
        - {deaths: null, problem: "a.csv, line 2: 100 people a year are to leave, but by 2025 the place has too few. Take fewer."}

models:
  - name: latest_single_ages
    description: >
      Each county's single ages under 85, in the last year up to the launch that a file has them. race is null where
      that file lacks the history's. Key: county_fips, race, sex, age.
  - name: successor_shares
    description: >
      How people given under any vintage of codes are shared among the published counties, by their sizes at the
      launch. Key: source_fips, county_fips.
  - name: source_rows
    description: Every row of every history file, before any is chosen.
  - name: source_counties
    description: "What each file holds, with recodes and mergers applied. Key: file_id, year, source_fips."
  - name: selected_states
    description: The states of the build.
  - name: source_overlaps
    description: "Which file gives way to which. Key: file_id, state_fips, year."
  - name: spliced_counties
    description: The rows of source_counties that make the history, with the race scheme that they share.
  - name: spliced_rows
    description: The rows of those counties and years, still on the borders of their own year.
  - name: history_years
    description: "The years that each state has, and the files that give them. Key: state_fips, year."
  - name: missing_states
    description: Whether the history is known to be less than its nation. One row.
  - name: history_problems
    description: What makes a history unusable. The first row stops the build.
  - name: cells
    description: >
      The grid of county, race, sex and age. Key: cell_id. `next_cell_id` is where a cell's people are five
      years later.
  - name: county_races
    description: "The labels of each pyramid, and the shares of its births that are girls and boys. Key: county_race_id."
  - name: state_cells
    description: "The grid of state, race, sex and age. Key: state_cell_id."
  - name: history
    description: "The population on today's counties, with every zero. Key: year, cell_id."
  - name: county_history
    description: "Its county totals. Key: year, county_fips."
  - name: group_quarters_rows
    description: Group quarters as given, or as the total less households. Race is `All` where a table has none.
  - name: group_quarters_tables
    description: "Each table on the history's cells. Key: year, cell_id. Cells that no table lists are absent."
  - name: group_quarters_in_use
    description: "The group quarters of each set of launches. Key: group_quarters_year, cell_id."
  - name: household_people
    description: "The history less group quarters. Key: basis_id, year, cell_id."
  - name: count_year_cells
    description: "The people of each year that has a count of households or of a measure. Key: year, cell_id."
  - name: single_age_patterns
    description: What rates.age_patterns publishes.
  - name: launch_cells
    description: "Where every method starts. Key: launch_year, cell_id."
  - name: launch_pyramids
    description: "The same as pyramids. Key: launch_year, county_race_id."
  - name: restated_people
    description: "household_people, with each age counted as the launch's source would. Key: basis_id, year, cell_id."
  - name: cohort_changes
    description: >
      Each household cohort five years apart, with its CCR and CCD and without any seam's step. Key: basis_id,
      year, cell_id, as at the later date.
  - name: children_and_women
    description: >
      Children 0-4 and women 15-49 in households, as the launch's source would count them. Key: basis_id, year,
      county_race_id.
  - name: mover_cells
    description: >
      What people who come or go are stepped by: each cell's share of movers, scale of deaths, children per woman of its state
      and race, and group quarters at the launch. Key: cell_id.
  - name: cohort_ages
    description: >
      The groups that an age group's people are in, some years later or earlier, with the part of each that they
      fill. The unborn count as the youngest. Key: years_later, age_start, other_age_start.

unit_tests:
  - name: cohort_changes_match_the_papers_example
    description: 100 children aged 5-9 became 125 aged 10-14; 80-84 and 85+ together feed 85+; over zero is zero.
    model: cohort_changes
    given:
      - {input: ref('cells'), format: csv, fixture: a_few_cells}
      - {input: ref('seam_factors'), rows: []}
      - {input: ref('seam_cohort_factors'), rows: []}
      - input: ref('restated_people')
        format: csv
        rows: |
          basis_id,year,cell_id,population
          0,2000,2,100
          0,2005,3,125
          0,2000,17,60
          0,2000,18,40
          0,2005,18,50
          0,2000,4,0
          0,2005,5,7
    expect:
      format: csv
      rows: |
        year,cell_id,ccr,ccd
        2005,3,1.25,25
        2005,18,0.5,-50
        2005,5,0,7

  - name: a_change_is_learned_within_one_source
    description: >
      The source of 2010 counts twice the share of this race. The pair that spans the seam starts from (95 + 5) * 2 - 5; the pair
      before it keeps its ratio, and its difference doubles.
    model: cohort_changes
    given:
      - {input: ref('cells'), format: csv, fixture: a_few_cells}
      - input: ref('seam_factors')
        rows: [{basis_id: 0, year: 2005, county_race_id: 1, race_factor: 3, county_factor: 1.5}]
      - input: ref('seam_cohort_factors')
        rows: [{basis_id: 0, year: 2005, to_year: 2010, cell_id: 3, factor: 2}]
      - input: ref('restated_people')
        format: csv
        rows: |
          basis_id,year,cell_id,population
          0,2000,2,76
          0,2005,3,95
          0,2010,4,195
    expect:
      rows: [{year: 2005, ccr: 1.25, ccd: 38}, {year: 2010, ccr: 1, ccd: 0}]

  - name: group_quarters_leave_every_year_but_never_more_than_the_cell
    model: household_people
    given:
      - input: ref('basis_years')
        rows: [{last_launch_year: 2010, group_quarters_year: 2010}]
      - input: ref('group_quarters_in_use')
        rows: [{group_quarters_year: 2010, cell_id: 5, population: 800}]
      - input: ref('history')
        format: csv
        rows: |
          year,cell_id,population
          2000,5,500
          2005,5,1000
          2010,5,1000
          2010,6,200
          2015,5,1000
    expect:
      format: csv
      rows: |
        year,cell_id,population,in_group_quarters
        2000,5,0,500
        2005,5,200,800
        2010,5,200,800
        2010,6,200,0

  - name: group_quarters_are_the_total_less_households
    model: group_quarters_rows
    given:
      - input: ref('spliced_counties')
        rows: [{race_count: 1}]
      - input: ref('timeline')
        rows: [{launch_year: 2020}]
      - input: ref('input_files')
        rows: [{file_id: 1, path: total.csv}, {file_id: 2, path: household.csv}]
      - input: ref('stg_group_quarters')
        format: csv
        rows: |
          file_id,measure,year,county_fips,sex,age_start,population
          1,total,2010,91001,Male,20,900
          2,household,2010,91001,Male,20,250
    expect:
      rows: [{year: 2010, population: 650, problem: null}]

  - name: the_file_that_reaches_later_wins_an_overlap
    model: source_overlaps
    given:
      - input: ref('selected_states')
        rows: [{state_fips: "09"}]
      - input: ref('county_descendants')
        rows: [{old_fips: "09001", new_pattern: "091__"}]
      - input: ref('source_counties')
        format: csv
        rows: |
          file_id,state_fips,county_fips,year,is_in_no_county
          1,09,09110,2020,false
          1,09,09110,2021,false
          2,09,09001,2019,false
          2,09,09001,2020,false
    expect:
      format: csv
      rows: |
        file_id,year,winning_file_id
        1,2020,
        1,2021,
        2,2019,
        2,2020,1

  - name: a_seer_line_that_stands_twice_is_counted
    model: source_counties
    given:
      - {input: ref('county_recodes'), rows: []}
      - input: ref('source_rows')
        rows: [{year: 2000, line_code: 3}, {year: 2000, line_code: 3}, {year: 2000, line_code: 4}, {year: 2001, line_code: 3}]
    expect:
      rows: [{year: 2000, duplicate_lines: 1}, {year: 2001, duplicate_lines: 0}]

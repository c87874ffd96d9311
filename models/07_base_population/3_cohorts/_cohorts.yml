models:
  - name: restated_household_population
    description: "household_population, with each age counted as the launch's source would. Key: basis_id, year, cell_id."
  - name: cohort_changes
    description: >
      Each household cohort five years apart, with its CCR and CCD and without any seam's step. Key: basis_id,
      year, cell_id, as at the later date.
  - name: children_and_women
    description: >
      Children 0-4 and women 15-49 in households, as the launch's source would count them. Key: basis_id, year,
      county_race_id.

unit_tests:
  - name: cohort_changes_match_the_papers_example
    description: 100 children aged 5-9 became 125 aged 10-14; 80-84 and 85+ together feed 85+; over zero is zero.
    model: cohort_changes
    given:
      - {input: ref('cells'), format: csv, fixture: a_few_cells}
      - {input: ref('break_county_factors'), rows: []}
      - {input: ref('break_cohort_factors'), rows: []}
      - input: ref('restated_household_population')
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
      - input: ref('break_county_factors')
        rows: [{basis_id: 0, year: 2005, county_race_id: 1, race_factor: 3, county_factor: 1.5}]
      - input: ref('break_cohort_factors')
        rows: [{basis_id: 0, year: 2005, to_year: 2010, cell_id: 3, factor: 2}]
      - input: ref('restated_household_population')
        format: csv
        rows: |
          basis_id,year,cell_id,population
          0,2000,2,76
          0,2005,3,95
          0,2010,4,195
    expect:
      rows: [{year: 2005, ccr: 1.25, ccd: 38}, {year: 2010, ccr: 1, ccd: 0}]

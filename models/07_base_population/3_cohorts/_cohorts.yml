models:
  - name: restated_household_population
    description: >
      The household population of past years, with each county, sex and age counted as the launch's source would count
      it. Changes of race between sources are not yet removed. Key: basis_id, year, cell_id.

  - name: cohort_changes
    description: >
      Each cohort of the household population at both ends of five years, with its CCR and CCD, and with breaks in
      series removed. The year and the cell are those of the later end. Key: basis_id, year, cell_id.

  - name: children_and_women
    description: >
      The household population's children under five and women aged 15 to 49 in each past year, as the launch's source
      would count them. Key: basis_id, year, county_race_id.

unit_tests:
  - name: cohort_changes_match_the_papers_example
    description: >
      As in Hauer (2019), 100 children aged 5-9 become 125 aged 10-14. The groups 80-84 and 85+ together become 85+, and
      a cohort that was empty has a ratio of zero.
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
      The source of 2010 counts twice the share of this race. The change that spans the break starts from (95 + 5) * 2 -
      5 people. The change before the break keeps its ratio, and its difference doubles.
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

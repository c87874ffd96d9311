models:
  - name: seams
    description: "Where a state's history passes from one source to the next. Key: state_fips, seam_year."
  - name: side_cells
    description: >
      Figures needed beside the history's own, on today's counties: an older source's in the year of a seam, the
      totals of files that lack races, and the races that those borrow. Key: file_id, year, county_fips, race,
      sex, age_start.
  - name: seam_overlaps
    description: "Both sources' counts, where both give the year of a seam. Key: seam_year, cell_id."
  - name: seam_forecasts
    description: >
      Where they share no year, what the older source's last change would have brought, at the seam and in the
      years before. Key: seam_year, year, cell_id.
  - name: seam_jumps
    description: The seams with no shared year that show a break. The others are taken for one series.
  - name: seam_cells
    description: "Each cell as the old and the new source count it, at every seam that is a break. Key: seam_year, cell_id."
  - name: seam_steps
    description: "The step at every seam. Key: seam_year, state_fips, race."
  - name: seam_households
    description: >
      seam_cells less group quarters, for the seams up to a launch, with the step of all races at that age and sex.
      Key: basis_id, seam_year, cell_id.
  - name: seam_age_factors
    description: "Those steps, multiplied over the seams after a span of years. Key: basis_id, cell_id, first_year."
  - name: seam_factors
    description: >
      What restates a year's county, race, children and women as the launch's source would count them; no row
      where no seam lies between. Key: basis_id, year, county_race_id.
  - name: seam_cohort_factors
    description: "The same for one cohort's change of race, up to a later year. Key: basis_id, year, to_year, cell_id."

unit_tests:
  - name: a_cohorts_factor_is_taken_at_the_age_that_it_has_at_the_seam
    description: Aged 5-9 in 2019, it is half in each of two groups by the seam, where 95 become 145.
    model: seam_cohort_factors
    given:
      - {input: ref('cells'), format: csv, fixture: a_few_cells}
      - {input: ref('method_launches'), rows: []}
      - input: ref('basis_years')
        rows: [{basis_id: 0, last_launch_year: 2024}]
      - input: ref('history_years')
        rows: [{year: 2024}]
      - input: ref('cohort_ages')
        rows:
          - {years_later: 2, age_start: 5, other_age_start: 5, weight: 0.5}
          - {years_later: 2, age_start: 5, other_age_start: 10, weight: 0.5}
      - input: ref('seam_households')
        rows:
          - {basis_id: 0, seam_year: 2021, cell_id: 2, by_old: 45, by_new: 90, age_factor: 2}
          - {basis_id: 0, seam_year: 2021, cell_id: 3, by_old: 100, by_new: 200, age_factor: 1}
    expect:
      rows: [{year: 2019, to_year: 2024, cell_id: 2, factor: 1.5}]

  - name: a_miss_of_three_times_the_usual_is_a_break
    description: Forecasts usually miss by 10. At the seam of 2020 they miss by 31, and at that of 2010 by 29.
    model: seam_jumps
    given:
      - {input: ref('cells'), rows: [{cell_id: 1, county_race_id: 1, state_fips: "91"}]}
      - input: ref('seams')
        format: sql
        rows: >
          select '91' as state_fips, unnest([2010, 2020]) as seam_year, seam_year - 1 as year_before,
          ['seer'] as old_layouts, ['seer'] as new_layouts
      - input: ref('seam_forecasts')
        format: csv
        rows: |
          seam_year,year,cell_id,population,expected
          2010,2009,1,100,90
          2010,2010,1,129,100
          2020,2018,1,100,105
          2020,2019,1,100,85
          2020,2020,1,69,100
    expect:
      rows: [{seam_year: 2020}]

models:
  - name: break_household_cells
    description: >
      Each cell's household population by the old and the new source, at the breaks in series up to a launch.
      `age_factor` is the jump of all races together in that county, sex and age group. Key: basis_id, break_year,
      cell_id.

  - name: break_age_factors
    description: >
      The factors that restate a cell in the years from `first_year` to `last_year`, for the part of every later break
      in series that belongs to an age. Key: basis_id, cell_id, first_year.
    columns:
      - {name: basis_id, data_type: integer}
      - {name: cell_id, data_type: integer}
      - {name: first_year, data_type: integer}
      - {name: last_year, data_type: integer}
      - {name: factor, data_type: double}

  - name: break_county_factors
    description: >
      The factors that restate a past year's county total, race total, children and women as the launch's source would
      count them. A year with no later break in series has no row. Key: basis_id, year, county_race_id.
    columns:
      - {name: basis_id, data_type: integer}
      - {name: year, data_type: integer}
      - {name: county_id, data_type: integer}
      - {name: county_race_id, data_type: integer}
      - {name: county_factor, data_type: double}
      - {name: race_factor, data_type: double}
      - {name: children_factor, data_type: double}
      - {name: women_factor, data_type: double}

  - name: break_cohort_factors
    description: >
      The factors that restate a cohort in `year` as the source of `to_year` would classify its race. A span of years
      with no break in series has no row. Key: basis_id, year, to_year, cell_id.
    columns:
      - {name: basis_id, data_type: integer}
      - {name: year, data_type: integer}
      - {name: to_year, data_type: integer}
      - {name: cell_id, data_type: integer}
      - {name: factor, data_type: double}

unit_tests:
  - name: a_cohorts_factor_is_taken_at_the_age_that_it_has_at_the_break
    description: >
      The cohort aged 5-9 in 2019 fills half of each of two age groups by the break in 2021. There the old source's 95
      people become 145, so the factor is (145 + 5) / (95 + 5).
    model: break_cohort_factors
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
      - input: ref('break_household_cells')
        rows:
          - {basis_id: 0, break_year: 2021, cell_id: 2, by_old_source: 45, by_new_source: 90, age_factor: 2}
          - {basis_id: 0, break_year: 2021, cell_id: 3, by_old_source: 100, by_new_source: 200, age_factor: 1}
    expect:
      rows: [{year: 2019, to_year: 2024, cell_id: 2, factor: 1.5}]

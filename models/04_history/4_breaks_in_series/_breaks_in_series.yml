models:
  - name: source_change_overlaps
    description: "Both sources' counts, where both give the year of a seam. Key: break_year, cell_id."
  - name: source_change_forecasts
    description: >
      Where they share no year, what the older source's last change would have brought, at the seam and in the
      years before. Key: break_year, year, cell_id.
  - name: detected_breaks
    description: The seams with no shared year that show a break. The others are taken for one series.
  - name: break_cells
    description: "Each cell as the old and the new source count it, at every seam that is a break. Key: break_year, cell_id."
    columns:
      - {name: break_year, data_type: integer}
      - {name: cell_id, data_type: integer}
      - {name: by_old_source, data_type: double}
      - {name: by_new_source, data_type: double}
  - name: source_change_steps
    description: "The step at every seam. Key: break_year, state_fips, race."
    columns:
      - {name: break_year, data_type: integer}
      - {name: state_fips, data_type: text}
      - {name: race, data_type: text}
      - {name: by_old_source, data_type: double}
      - {name: by_new_source, data_type: double}
      - {name: treatment, data_type: text}

unit_tests:
  - name: a_miss_of_three_times_the_usual_is_a_break
    description: Forecasts usually miss by 10. At the seam of 2020 they miss by 31, and at that of 2010 by 29.
    model: detected_breaks
    given:
      - {input: ref('cells'), rows: [{cell_id: 1, county_race_id: 1, state_fips: "91"}]}
      - input: ref('source_changes')
        format: sql
        rows: >
          select '91' as state_fips, unnest([2010, 2020]) as break_year, break_year - 1 as year_before,
          ['seer'] as old_layouts, ['seer'] as new_layouts
      - input: ref('source_change_forecasts')
        format: csv
        rows: |
          break_year,year,cell_id,population,expected
          2010,2009,1,100,90
          2010,2010,1,129,100
          2020,2018,1,100,105
          2020,2019,1,100,85
          2020,2020,1,69,100
    expect:
      rows: [{break_year: 2020}]

models:
  - name: source_change_overlaps
    description: >
      The old and the new source's counts of each cell, at the changes of source where both have the new source's first
      year. Key: break_year, cell_id.

  - name: source_change_forecasts
    description: >
      Forecasts that repeat the old source's last change, at the changes of source where the two sources share no year.
      They are for the new source's first year and up to five observed years before it. Key: break_year, year, cell_id.

  - name: detected_breaks
    description: >
      The changes of source that show a break in series, among those where the two sources share no year. Any other such
      change is treated as one series cut into two files. Key: break_year, state_fips.

  - name: break_cells
    description: >
      Each cell as the old and the new source count it, at every break in series. The old count is estimated where the
      sources share no year. Key: break_year, cell_id.
    columns:
      - {name: break_year, data_type: integer}
      - {name: cell_id, data_type: integer}
      - {name: by_old_source, data_type: double}
      - {name: by_new_source, data_type: double}

  - name: source_change_jumps
    description: >
      The jump in each state's count of each race at every change of source, and whether it was measured, estimated or
      kept in the history's trends. Key: break_year, state_fips, race.
    columns:
      - {name: break_year, data_type: integer}
      - {name: state_fips, data_type: text}
      - {name: race, data_type: text}
      - {name: by_old_source, data_type: double}
      - {name: by_new_source, data_type: double}
      - {name: treatment, data_type: text}

unit_tests:
  - name: a_miss_of_three_times_the_usual_is_a_break
    description: >
      Forecasts usually miss by 10 people. They miss by 31 at the change of source in 2020, which is a break, and by 29
      at the change in 2010, which is not.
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

models:
  - name: count_year_cells
    description: "The people of each year that has a count of households or of a measure. Key: year, cell_id."
  - name: household_rows
    description: The rows of households/ that count, under their files' own county codes.
    columns:
      - {name: year, data_type: integer}
  - name: measure_rows
    description: >
      The rates and counts of measures/, and the national rates that were asked for, with one spelling of each name.
  - name: measure_counts
    description: "The two counts of each place that a launch uses. Key: launch_year, measure, source_fips, year."
    columns:
      - {name: year, data_type: integer}

unit_tests:
  - name: a_launch_takes_its_latest_count_and_that_nearest_ten_years_before
    model: measure_counts
    given:
      - {input: ref('timeline'), rows: [{first_year: 1990}]}
      - {input: ref('asked_launches'), rows: [{launch_year: 2015}]}
      - input: ref('measure_rows')
        format: sql
        rows: select 'm' as measure, '91001' as area, unnest([1995, 2003, 2013, 2014, 2016]) as year, 1 as counted, true as has_rates
    expect:
      rows: [{year: 2003}, {year: 2014}]

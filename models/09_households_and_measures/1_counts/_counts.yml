models:
  - name: household_rows
    description: >
      The counts in households/ that are used, still under their files' own county codes. A county may have both a total
      and bands of ages. Stops the build if two files give the same count. Key: year, county_fips, is_by_age, age_start.
    columns:
      - {name: year, data_type: integer}
  - name: measure_rows
    description: >
      The rates and counts of measures/, and the national rates that were asked for, with one spelling of each name.
      A row has either a rate or a count. Stops the build on a row that cannot be used.
  - name: measure_counts
    description: >
      The counts of a measure that each launch uses for each place: the latest, and the one nearest ten years before the
      latest. Key: launch_year, measure, source_fips, year.
    columns:
      - {name: year, data_type: integer}
  - name: count_year_cells
    description: >
      The people of each year that has a count of households or of a measure. A year between two observed years is
      interpolated. Key: year, cell_id.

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

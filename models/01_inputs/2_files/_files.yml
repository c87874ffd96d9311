models:
  - name: input_files
    config: {materialized: reader}
    description: >
      Every input file, with its folder, layout and checksum. `is_own_file` marks a plain table, which the user can
      correct, as opposed to a file in a publisher's layout. Key: file_id.

  - name: raw_seer
    description: >
      One row for each line of the population files in SEER's layout. Race, origin, sex and age are still SEER's numeric
      codes, which keep the table small.

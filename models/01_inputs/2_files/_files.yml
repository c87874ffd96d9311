models:
  - name: raw_seer
    description: A row for each line of the SEER files, in SEER's own codes, which keep it small.
  - name: input_files
    description: >
      Every input file with its layout and checksum. `is_own_file` marks a plain table, which the user can correct, as
      against a file in a publisher's layout. Key: file_id.

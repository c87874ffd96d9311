models:
  - name: data_checks
    description: >
      What the build found in its inputs, and what it skipped. A row for each finding.
    columns:
      - name: check_name
        data_type: text
        description: The kind of finding, such as source_seam or control_skipped.
      - name: severity
        data_type: text
        description: info, warning or error. An error fails the build.
      - name: detail
        data_type: text
        description: The finding, in a sentence.
      - name: scenario
        data_type: text
        description: The scenario that an adjusted_scenario or county_controls finding describes. Otherwise null.

  - name: build_info
    description: >
      How this warehouse was made. Key: key.
    columns:
      - name: key
        data_type: text
        description: >
          A setting, schema_version, a package's version, or input_file: and the file's folder and name.
        data_tests: [unique]
      - name: value
        data_type: text
        description: Its value; for a file, the SHA-256 checksum, layout and path.

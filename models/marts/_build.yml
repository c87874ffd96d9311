models:
  - name: data_checks
    description: >
      What the build found in its inputs, and what it skipped: `cautions`, summed up in a row for each finding.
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
      - name: cautions
        data_type: integer
        description: How many rows of `cautions` it sums up.
      - {name: is_in_own_file, data_type: boolean, description: "{{ doc('is_in_own_file') }}"}
      - {name: priority, data_type: integer, description: "{{ doc('priority') }}"}

  - name: cautions
    description: >
      A row for each place that a finding of data_checks concerns, never cut short. One on the whole build has the
      level nation.
    columns:
      - {name: check_name, data_type: text, description: "The kind of finding, as in data_checks."}
      - {name: method, data_type: text, description: "The method that it concerns; null for any."}
      - {name: scenario, data_type: text, description: "The scenario that it concerns; null for any."}
      - {name: level, data_type: text, description: "{{ doc('place_level') }}"}
      - {name: area, data_type: text, description: "{{ doc('area') }}"}
      - {name: from_year, data_type: integer, description: "The first year that it concerns; null for any."}
      - {name: value, data_type: double, description: "The place's own figure, if any. The manual's page on checks says what each is."}
      - {name: severity, data_type: text, description: "info, warning or error."}
      - {name: detail, data_type: text, description: "The sentence of data_checks that sums it up with its like."}
      - {name: is_in_own_file, data_type: boolean, description: "{{ doc('is_in_own_file') }}"}
      - {name: priority, data_type: integer, description: "{{ doc('priority') }}"}

  - name: build_info
    description: >
      How this warehouse was made. Key: key.
    constraints: [{type: primary_key, columns: [key], warn_unsupported: false}]
    columns:
      - name: key
        data_type: text
        description: >
          A setting, schema_version, command, git_commit, citation, place_name, a package's version, or input_file: and
          the file's folder and name.
      - name: value
        data_type: text
        description: Its value; for a file, the SHA-256 checksum, layout and path.

models:
  - name: data_checks
    description: >
      What the build found in its inputs, and what it skipped, with one row for each finding. The mart `cautions` lists
      the places that each finding concerns.
    columns:
      - name: check_name
        data_type: text
        description: The kind of finding, such as source_seam or control_skipped.
      - name: severity
        data_type: text
        description: "How serious the finding is: info, warning or error. An error fails the build."
      - name: detail
        data_type: text
        description: The finding, in a sentence.
      - name: scenario
        data_type: text
        description: The scenario that an adjusted_scenario or county_controls finding describes. Otherwise null.
      - name: cautions
        data_type: integer
        description: "How many rows the finding has in the mart `cautions`."
      - {name: is_in_own_file, data_type: boolean, description: "{{ doc('is_in_own_file') }}"}
      - {name: priority, data_type: integer, description: "{{ doc('priority') }}"}

  - name: cautions
    description: >
      What the build found, with one row for each place, method and scenario that a finding of data_checks concerns. The
      list of places is complete. A finding about the whole build has the level nation.
    columns:
      - {name: check_name, data_type: text, description: "The kind of finding, such as source_seam or control_skipped."}
      - {name: method, data_type: text, description: "The method that the finding concerns; null for every method."}
      - name: scenario
        data_type: text
        description: >
          The scenario that the finding concerns; null for every scenario.
      - {name: level, data_type: text, description: "{{ doc('place_level') }}"}
      - {name: area, data_type: text, description: "{{ doc('area') }}"}
      - name: from_year
        data_type: integer
        description: >
          The first year that the finding concerns; null for every year.
      - name: value
        data_type: double
        description: >
          The figure behind the finding for this place, if any. The manual's page on checks says what it is for each
          kind of finding.
      - {name: severity, data_type: text, description: "How serious the finding is: info, warning or error."}
      - name: detail
        data_type: text
        description: >
          The finding in a sentence, as data_checks has it. All the rows of one finding share the sentence.
      - {name: is_in_own_file, data_type: boolean, description: "{{ doc('is_in_own_file') }}"}
      - {name: priority, data_type: integer, description: "{{ doc('priority') }}"}

  - name: build_info
    description: >
      How this warehouse was made: its settings, input files, versions of software and citation. Key: key.
    constraints: [{type: primary_key, columns: [key], warn_unsupported: false}]
    columns:
      - name: key
        data_type: text
        description: >
          The name of a fact about the build: a setting, schema_version, command, git_commit, citation, place_name, a
          package's version, or input_file: followed by the file's folder and name.
      - name: value
        data_type: text
        description: "The value of the fact, as text. For an input file, the SHA-256 checksum, layout and path."

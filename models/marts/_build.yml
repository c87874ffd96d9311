models:
  - name: data_checks
    description: >
      The build's notes and warnings, such as what it found in the input files and what it skipped. There is one row for
      each finding, and no key. A message names only a few places, so filter marts.cautions to get the findings about
      one place.
    columns:
      - {name: check_name, data_type: text, description: "{{ doc('check_name') }}"}
      - {name: severity, data_type: text, description: "{{ doc('severity') }}"}
      - {name: detail, data_type: text, description: "The finding's message."}
      - name: scenario
        data_type: text
        description: >
          The scenario that the finding describes, if check_name is adjusted_scenario or county_controls. Null for other
          findings, whose scenarios are in marts.cautions.
      - name: cautions
        data_type: integer
        description: >
          The number of rows that the finding has in marts.cautions: one for each place, method and scenario that it
          concerns.
      - {name: is_in_own_file, data_type: boolean, description: "{{ doc('is_in_own_file') }}"}
      - {name: priority, data_type: integer, description: "{{ doc('priority') }}"}

  - name: cautions
    description: >
      The build's notes and warnings by place. Each finding in marts.data_checks has a row here for every place, method
      and scenario that it concerns. A finding about the whole build has the level nation and the area All. A null
      method or scenario means all of them, so keep the nulls when you filter. There is no key.
    columns:
      - {name: check_name, data_type: text, description: "{{ doc('check_name') }}"}
      - name: method
        data_type: text
        description: "The projection method that the finding concerns. Null if it concerns every method."
      - name: scenario
        data_type: text
        description: "The scenario that the finding concerns. Null if it concerns every scenario."
      - name: level
        data_type: text
        description: >
          The kind of place that the finding concerns: county, state, area (a group of counties that you named) or
          nation (the whole build).
      - {name: area, data_type: text, description: "{{ doc('area') }}"}
      - name: from_year
        data_type: integer
        description: "The first year that the finding concerns. Null if it concerns every year."
      - name: value
        data_type: double
        description: >
          The figure behind the finding for this place. Its meaning and unit depend on check_name, and the manual's page
          Checks lists them. Null if the finding has no figure.
      - {name: severity, data_type: text, description: "{{ doc('severity') }}"}
      - name: detail
        data_type: text
        description: >
          The finding's message, as in marts.data_checks. All the rows of one finding have the same message, so it may
          name other places than this row's.
      - {name: is_in_own_file, data_type: boolean, description: "{{ doc('is_in_own_file') }}"}
      - {name: priority, data_type: integer, description: "{{ doc('priority') }}"}

  - name: build_info
    description: >
      A record of how this warehouse was built: its settings, input files, software versions and citation. Each row has
      one fact. Key: key.
    constraints: [{type: primary_key, columns: [key], warn_unsupported: false}]
    columns:
      - name: key
        data_type: text
        description: >
          The name of a fact about the build, such as a setting, a package's version, schema_version, command,
          git_commit, citation or place_name. An input file's key is "input_file:" followed by the file's folder and
          name.
      - name: value
        data_type: text
        description: >
          The value of the fact, as text. For an input file, it is the file's SHA-256 checksum, layout and path. A fact
          that has no value is empty text.

models:
  - name: place_labels
    description: >-
      What the findings call each county and state, with its population in the launch year, so that a finding can name
      the largest places first. One row for each county or state that is in the build or has a known name.
  - name: reader_findings
    description: >-
      What the readers of the input files left out, assumed or converted, and which files the build has no use for. One
      row for each finding, in the shape that marts.cautions gathers.
  - name: quality_statistics
    description: >-
      The figures that show whether the input data are plausible, such as each county's sex ratio in each year. The unit
      of `value` differs by check. One row for each check and subject.
  - name: quality_findings
    description: >-
      The figures of quality_statistics that lie outside their plausible range. One row for each such figure. Each row
      repeats the sentence of its whole finding, so `detail` is not unique.
  - name: software_versions
    description: >-
      The command, the software versions and the git commit that made the build, for marts.build_info.

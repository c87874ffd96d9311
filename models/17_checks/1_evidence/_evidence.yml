models:
  - name: reader_findings
    description: What the readers left out, assumed or estimated, and the files that were not needed.
  - name: quality_statistics
    description: The aggregates that Great Expectations judges, a row for each check and subject.
  - name: quality_findings
    description: The rows that fail an expectation, each with its finding.
  - name: software_versions
    description: The command, the versions and the git commit, for build_info.

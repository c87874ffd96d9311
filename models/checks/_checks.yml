models:
  - name: history_findings
    description: Seams, overlaps and whatever else was left out of the history or assumed about it.
  - name: group_quarters_findings
    description: Which group quarters the main launch holds constant, if any.
  - name: control_findings
    description: Controls that were skipped, or that cover less than the build.
  - name: method_findings
    description: Methods that were skipped, fits that fell back, and intervals that could not be learned.
  - name: quality_measures
    description: The aggregates that Great Expectations judges, a row for each check and subject.
  - name: quality_findings
    description: The expectations that failed.
  - name: software_versions
    description: The versions for build_info.

models:
  - name: reader_findings
    description: What the readers left out or estimated, where it bears on the results.
  - name: history_findings
    description: What was left out of the history, or assumed about it.
  - name: splicing_findings
    description: Seams, overlaps and races that differ between the history's files.
  - name: group_quarters_findings
    description: Which group quarters the main launch holds constant, if any.
  - name: control_findings
    description: Controls that were skipped, or that cover less than the build.
  - name: rebasing_findings
    description: How far controls lie from the history at the launch, and whether they were rebased.
  - name: method_findings
    description: Methods that were skipped, fits that fell back, and intervals that could not be learned.
  - name: quality_measures
    description: The aggregates that Great Expectations judges, a row for each check and subject.
  - name: quality_findings
    description: The expectations that failed.
  - name: software_versions
    description: The versions for build_info.

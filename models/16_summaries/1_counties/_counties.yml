models:
  - name: county_totals
    description: >
      Each county's total population, and its people under each age. The bounds hold only a method's own low and high
      paths. Key: method, scenario, year, county_fips.
  - name: launch_cohorts
    description: >
      The past cohort changes that the main launch learns from: each cell's household population, and that of the same
      cohort five years earlier. Key: year, cell_id.

models:
  - name: at_observed
    description: "The broad age groups at the launch and up to four decades before. Key: year, county_fips, age_start."
  - name: at_counties
    description: "Land areas and neighbours. Key: county_fips."
  - name: at_margins
    description: The blend under each scenario, in the broad age groups.
  - name: at_blend_decade
    description: The blend's projection of the launch year from ten years before.
  - name: at_trees
    description: >
      The nodes of the pruned trees, for the latest decade and, if the history allows, the one before. Key:
      trained_to, age_start, node. A leaf has no feature.
  - name: at_projections
    description: "The projected shares. Key: scenario, year, county_fips, age_start."
  - name: at_fit
    description: "Fit and forward validation. Key: evaluation, model, age_start."

models:
  - name: age_tree_history
    description: "The broad age groups at the launch and up to four decades before. Key: year, county_fips, age_start."
  - name: age_tree_counties
    description: "Land areas and neighbours. Key: county_fips."
  - name: age_tree_margins
    description: The blend under each scenario, in the broad age groups.
  - name: age_tree_blend_comparison
    description: The blend's projection of the launch year from ten years before.
  - name: age_tree_nodes
    description: >
      The nodes of the pruned trees, for the latest decade and, if the history allows, the one before. Key:
      trained_to, age_start, node. A leaf has no feature.
  - name: age_tree_shares
    description: "The projected shares. Key: scenario, year, county_fips, age_start."
  - name: age_tree_scores
    description: "Fit and forward validation. Key: evaluation, model, age_start."

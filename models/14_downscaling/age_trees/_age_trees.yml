models:
  - name: age_tree_history
    description: >
      The restated population of each county in five broad age groups, at the launch and at every tenth year for up to
      four decades before it. Key: year, county_fips, age_start.

  - name: age_tree_counties
    description: >
      The land area of each county, and the list of its neighbors. Key: county_fips.

  - name: age_tree_margins
    description: >
      The blend's projection under each scenario, in five broad age groups. The age trees are fitted to its sums by
      county and by age group. Key: scenario, year, county_fips, age_start.

  - name: age_tree_blend_comparison
    description: >
      The blend's projection of the main launch year from ten years before, in five broad age groups, for comparison
      with the age trees. Key: county_fips, age_start.

  - name: age_tree_nodes
    description: >
      The nodes of the pruned regression trees, one tree for each broad age group. Trees are trained on the latest
      decade and, if the history allows, on the decade before. A leaf has no feature. Key: trained_to, age_start, node.

  - name: age_tree_shares
    description: >
      The share and the population that the age trees project for each county's five broad age groups. Key: scenario,
      year, county_fips, age_start.

  - name: age_tree_scores
    description: >
      How well the age trees, the blend and an assumption of no change predict county age shares in the launch year.
      Key: evaluation, model, age_start.

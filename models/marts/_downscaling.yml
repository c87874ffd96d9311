models:
  - name: growth_share_steps
    description: >
      How the method growth_share computed each five-year step, as in the tables of Zarnoch and others (2010). In a
      step, each county repeats its last change. The change is dampened (reduced) in dense counties that change fast,
      and then adjusted so that the counties sum to a control total. Only the baseline scenario has rows. Key: year.
    constraints: [{type: primary_key, columns: [year], warn_unsupported: false}]
    columns:
      - name: scenario
        data_type: text
        description: >
          The baseline scenario, whose control totals the steps meet. The scenario is the same in every row.
      - {name: year, data_type: integer, description: "The year in which the five-year step ends."}
      - name: control_population
        data_type: double
        description: "The baseline scenario's control total for all the counties together, in people."
      - name: population
        data_type: double
        description: >
          The sum of the counties' projected populations. It equals control_population unless the setting additivity is
          off.
      - name: additivity_factor
        data_type: double
        description: >
          The factor that adjusts every county's change so that the counties sum to the control total. A factor of 0.1
          makes each gain 10% larger and each loss 10% smaller. This is A in equation 14d of Zarnoch and others (2010).
          If the factor is below -1 or above 1, the method applies -1 or 1 instead. Null if the setting additivity is
          off.
      - name: counties_at_zero
        data_type: bigint
        description: >
          The number of counties whose population would have fallen below zero in this step, and was held at zero.
      - name: spread_population
        data_type: double
        description: >
          The number of people who were spread among the counties in proportion to their size, so that the counties
          still sum to the control total. It is zero unless the additivity factor was capped or a county was held at
          zero.
      - name: hi_counties
        data_type: bigint
        description: "The number of counties in the dampening class HI: high density, increasing."
      - name: mi_counties
        data_type: bigint
        description: "The number of counties in the dampening class MI: medium density, increasing."
      - name: li_counties
        data_type: bigint
        description: "The number of counties in the dampening class LI: low density, increasing."
      - name: hd_counties
        data_type: bigint
        description: "The number of counties in the dampening class HD: high density, decreasing."
      - name: md_counties
        data_type: bigint
        description: "The number of counties in the dampening class MD: medium density, decreasing."
      - name: ld_counties
        data_type: bigint
        description: "The number of counties in the dampening class LD: low density, decreasing."

  - name: age_structure_projections
    description: >
      Each county's population in five broad age groups, as the method age_trees projects it. The method projects only
      the shares, and takes the county totals from the method blend. Filter to one scenario before you sum. Key:
      scenario, year, county_fips, age_start.
    constraints: [{type: primary_key, columns: [scenario, year, county_fips, age_start], warn_unsupported: false}]
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('broad_age_start') }}"}
      - {name: age_group, data_type: text, description: "{{ doc('broad_age_group') }}"}
      - name: share
        data_type: double
        description: The age group's share of the county's people, from 0 to 1.
        data_tests: [finite_and_not_negative]
      - {name: population, data_type: double, description: "{{ doc('population') }}"}

  - name: age_tree_fit
    description: >
      How well the method age_trees, and two alternatives, reproduce counties' age shares over a past decade. Each model
      is given the actual national shares. Key: evaluation, model, age_start.
    constraints: [{type: primary_key, columns: [evaluation, model, age_start], warn_unsupported: false}]
    columns:
      - name: evaluation
        data_type: text
        description: >
          The kind of test. The value training means that the trees are scored on the decade that they learned from. The
          value forward means that they learned from the decade before the scored one, which needs 40 years of history.
      - name: model
        data_type: text
        description: >
          The model that is scored: age_trees, blend or no_change. In no_change, each county's age shares keep their
          ratio to the nation's.
      - name: start_year
        data_type: integer
        description: "The year in which the scored decade starts."
      - name: year
        data_type: integer
        description: "The year in which the scored decade ends."
      - {name: age_start, data_type: integer, description: "{{ doc('broad_age_start') }}"}
      - {name: age_group, data_type: text, description: "{{ doc('broad_age_group') }}"}
      - name: r_squared
        data_type: double
        description: >
          R squared: the part of the variance among counties' age shares that the model explains. 1 is a perfect fit.
      - name: mean_abs_error_pct
        data_type: double
        description: "The mean absolute error of counties' age shares, in percentage points."

  - name: age_tree_rules
    description: >
      The rules of the method age_trees, in words. The method has one regression tree for each of five broad age groups,
      and each row is one leaf (end point) of a tree. A county meets exactly one rule of each tree. Key: age_start,
      leaf.
    constraints: [{type: primary_key, columns: [age_start, leaf], warn_unsupported: false}]
    columns:
      - {name: age_start, data_type: integer, description: "{{ doc('broad_age_start') }}"}
      - {name: age_group, data_type: text, description: "{{ doc('broad_age_group') }}"}
      - name: leaf
        data_type: integer
        description: "The number of the leaf (end point) within its age group's tree, from 1."
      - name: rule
        data_type: text
        description: >
          The conditions that a county must meet to reach this leaf of the tree. Shares, size, density and growth are
          relative to the nation's.
      - name: relative_share_change
        data_type: double
        description: >
          The predicted ten-year change in the ratio of the age group's share of the county to its share of the nation.
          A ratio that goes from 1.2 to 1.1 has changed by -0.1.
      - name: counties
        data_type: integer
        description: "The number of counties that met this leaf's rule in the decade that the tree learned from."

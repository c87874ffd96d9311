models:
  - name: growth_share_steps
    description: >
      The working of each step of the method growth_share under the baseline scenario, as in the tables of Zarnoch and
      others (2010). Key: year.
    constraints: [{type: primary_key, columns: [year], warn_unsupported: false}]
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - name: control_population
        data_type: double
        description: "The baseline scenario's control total for all the counties."
      - name: population
        data_type: double
        description: "The sum of the counties, which equals control_population unless additivity is off."
      - name: additivity_factor
        data_type: double
        description: >
          The factor that adjusts every county's change so that the counties sum to the control: A in equation 14d of
          Zarnoch and others (2010). Beyond -1 or 1, that limit is applied instead. Null if additivity is off.
      - name: counties_at_zero
        data_type: bigint
        description: "The number of counties whose decline would have passed zero in this step."
      - name: spread_population
        data_type: double
        description: >
          People spread among counties in proportion to size, to make up for a capped additivity factor or a county that
          stopped at zero.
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
      Each county's five broad age groups as the method age_trees projects them, on the county totals of the method
      blend. Key: scenario, year, county_fips, age_start.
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
      How well the method age_trees and two rivals reproduce counties' age shares over a past decade, given the national
      shares. Key: evaluation, model, age_start.
    constraints: [{type: primary_key, columns: [evaluation, model, age_start], warn_unsupported: false}]
    columns:
      - name: evaluation
        data_type: text
        description: >
          The kind of test. training scores the decade that the trees learned from. forward scores trees that learned
          from the decade before, which needs 40 years of history.
      - name: model
        data_type: text
        description: >
          The model that is scored: age_trees, blend, or no_change, in which each county keeps its share relative to the
          nation's.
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
        description: "The share of the variance among counties' age shares that the model explains."
      - name: mean_abs_error_pct
        data_type: double
        description: "The mean absolute error of counties' age shares, in percentage points."

  - name: age_tree_rules
    description: >
      The leaves of the regression trees of the method age_trees, which has one tree for each of five broad age groups.
      A county meets exactly one rule of each tree. Key: age_start, leaf.
    constraints: [{type: primary_key, columns: [age_start, leaf], warn_unsupported: false}]
    columns:
      - {name: age_start, data_type: integer, description: "{{ doc('broad_age_start') }}"}
      - {name: age_group, data_type: text, description: "{{ doc('broad_age_group') }}"}
      - name: leaf
        data_type: integer
        description: The leaf's number in its tree.
      - name: rule
        data_type: text
        description: >
          The conditions that lead to the leaf. Shares, size, density and growth are relative to the
          nation's.
      - name: relative_share_change
        data_type: double
        description: The ten-year change in (county share / national share) that the leaf predicts.
      - name: counties
        data_type: integer
        description: "The number of counties in the leaf in the decade that the tree learned from."

models:
  - name: growth_share_steps
    description: >
      Each recursive step of growth_share under the baseline scenario, as in the paper's two tables. Key:
      year.
    constraints: [{type: primary_key, columns: [year], warn_unsupported: false}]
    columns:
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - name: control_population
        data_type: double
        description: The baseline's total.
      - name: population
        data_type: double
        description: The sum of the counties, which equals the control unless additivity is off.
      - name: additivity_factor
        data_type: double
        description: >
          A in equation 14d; null if additivity is off. Beyond -1 or 1, that bound is applied instead.
      - name: counties_at_zero
        data_type: bigint
        description: Counties whose decline would have passed zero in this step.
      - name: spread_population
        data_type: double
        description: >
          People spread in proportion to size, to make up for a bounded factor or a county at zero.
      - name: hi_counties
        data_type: bigint
        description: >
          Counties in class HI: high density, increasing.
      - name: mi_counties
        data_type: bigint
        description: >
          Counties in class MI: medium density, increasing.
      - name: li_counties
        data_type: bigint
        description: >
          Counties in class LI: low density, increasing.
      - name: hd_counties
        data_type: bigint
        description: >
          Counties in class HD: high density, decreasing.
      - name: md_counties
        data_type: bigint
        description: >
          Counties in class MD: medium density, decreasing.
      - name: ld_counties
        data_type: bigint
        description: >
          Counties in class LD: low density, decreasing.

  - name: age_structure_projections
    description: >
      The age structure that age_trees projects, on the blend's county totals. Key: scenario, year,
      county_fips, age_start.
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
      How well county age shares are reproduced over a decade, given the national shares. Key: evaluation,
      model, age_start.
    constraints: [{type: primary_key, columns: [evaluation, model, age_start], warn_unsupported: false}]
    columns:
      - name: evaluation
        data_type: text
        description: >
          training: the decade that the trees learned from. forward: trees from the decade before, which
          needs 40 years of history.
      - name: model
        data_type: text
        description: age_trees; no_change (each county keeps its share relative to the nation's); or blend.
      - name: start_year
        data_type: integer
        description: The year in which the decade starts.
      - name: year
        data_type: integer
        description: The year in which the decade ends.
      - {name: age_start, data_type: integer, description: "{{ doc('broad_age_start') }}"}
      - {name: age_group, data_type: text, description: "{{ doc('broad_age_group') }}"}
      - name: r_squared
        data_type: double
        description: The share of the variance among counties' age shares that is explained.
      - name: mean_abs_error_pct
        data_type: double
        description: The mean absolute error of the share, in percentage points.

  - name: age_tree_rules
    description: >
      The leaves of the five trees. Key: age_start, leaf. A county meets exactly one rule of each tree.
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
        description: The counties in the leaf in the training decade.

models:
  - name: outlook
    description: >
      Start here: the projected totals of every place, by the best method that was built, under its default scenario.
      Filter to one level. Areas may overlap, so do not sum them. Key: level, area, year.
    constraints: [{type: primary_key, columns: [level, area, year], warn_unsupported: false}]
    columns:
      - {name: level, data_type: text, description: "{{ doc('place_level') }}"}
      - {name: area, data_type: text, description: "{{ doc('area') }}"}
      - {name: area_name, data_type: text, description: "The place's name. A county's name ends in its state's."}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: population, data_type: double, description: "{{ doc('population') }}"}
      - {name: lower_80, data_type: double, description: "{{ doc('lower_80') }}"}
      - {name: upper_80, data_type: double, description: "{{ doc('upper_80') }}"}
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}
      - {name: growth_since_launch_pct, data_type: double, description: "{{ doc('growth_since_launch_pct') }}"}
      - {name: median_age, data_type: double, description: "{{ doc('median_age') }}"}
      - {name: share_under_20, data_type: double, description: "{{ doc('share_under_20') }}"}
      - {name: share_65_plus, data_type: double, description: "{{ doc('share_65_plus') }}"}
      - {name: youth_dependency_ratio, data_type: double, description: "{{ doc('youth_dependency_ratio') }}"}
      - {name: old_age_dependency_ratio, data_type: double, description: "{{ doc('old_age_dependency_ratio') }}"}
      - {name: total_dependency_ratio, data_type: double, description: "{{ doc('total_dependency_ratio') }}"}
      - {name: households, data_type: double, description: "{{ doc('households') }}"}
      - {name: households_lower_80, data_type: double, description: "{{ doc('households_lower_80') }}"}
      - {name: households_upper_80, data_type: double, description: "{{ doc('households_upper_80') }}"}
      - {name: people_per_household, data_type: double, description: "{{ doc('people_per_household') }}"}
      - {name: chance_of_growth, data_type: double, description: "{{ doc('chance_of_growth') }}"}
      - name: method
        data_type: text
        description: >
          The projection method, which is the same in every row: the best one that was built.
      - name: scenario
        data_type: text
        description: >
          The scenario, which is the same in every row: the method's default.

  - name: methods
    description: >
      The projection methods that were built, and which to use. Key: method.
    constraints: [{type: primary_key, columns: [method], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: label, data_type: text, description: "The method's name in words, for a chart."}
      - {name: description, data_type: text, description: "What the method does, in a sentence."}
      - name: rank
        data_type: integer
        description: >
          The method's rank among those built. 1 is the one that we recommend.

  - name: scenarios
    description: >
      What each scenario of each method is. A scenario that was skipped has a row too, which says why. Key: method,
      scenario.
    constraints: [{type: primary_key, columns: [method, scenario], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: label, data_type: text, description: "The scenario's name in words, for a chart."}
      - name: description
        data_type: text
        description: >
          What the scenario supposes. For a what-if, this includes the notes on its adjustments.
      - name: kind
        data_type: text
        description: >
          The kind of scenario: past_trends, ssp, national_series, control (totals of states or of the whole build),
          county_control, assumptions or what_if.
      - name: base_scenario
        data_type: text
        description: >
          The scenario that a what-if changes. Null for any other kind of scenario.
      - name: source_files
        data_type: text
        description: >
          The names of the files that define the scenario, with commas between.
      - name: is_rebased
        data_type: boolean
        description: >
          Whether the scenario's control totals, or its base scenario's, were shifted to start from the launch year's
          population.
      - name: is_default
        data_type: boolean
        description: >
          True for one scenario of each method: past trends, or else SSP2, or else the first by name.
      - name: last_year
        data_type: integer
        description: >
          The scenario's last published year; null if it was skipped.
      - {name: skipped_because, data_type: text, description: "Why the scenario was not built; null if it was built."}

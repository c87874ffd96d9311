models:
  - name: outlook
    description: >
      Start here: the totals of the best method that was built, under its default scenario. Filter to one level.
      Areas may overlap, so do not sum those. Key: level, area, year.
    constraints: [{type: primary_key, columns: [level, area, year], warn_unsupported: false}]
    columns:
      - {name: level, data_type: text, description: "{{ doc('place_level') }}"}
      - {name: area, data_type: text, description: "{{ doc('area') }}"}
      - {name: area_name, data_type: text, description: "The place's name; a county's ends in its state."}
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
      - {name: method, data_type: text, description: "The one method of all these rows."}
      - {name: scenario, data_type: text, description: "Their one scenario."}

  - name: methods
    description: "The methods that were built, and which to use. Key: method."
    constraints: [{type: primary_key, columns: [method], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: label, data_type: text, description: "Its name, for a chart."}
      - {name: description, data_type: text, description: "What it does, in a sentence."}
      - {name: rank, data_type: integer, description: "Its place among those built. 1 is the one that we recommend."}

  - name: scenarios
    description: >
      What each scenario of each method is. One that was skipped has a row too, which says why. Key: method, scenario.
    constraints: [{type: primary_key, columns: [method, scenario], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: label, data_type: text, description: "Its name, for a chart."}
      - {name: description, data_type: text, description: "What it supposes; for a what-if, with the notes of its rows."}
      - name: kind
        data_type: text
        description: >
          past_trends, ssp, national_series, control (totals of states or the whole history), county_control,
          assumptions or what_if.
      - {name: base_scenario, data_type: text, description: "The scenario that a what-if changes. Otherwise null."}
      - {name: source_files, data_type: text, description: "The names of the files that give it, with commas between."}
      - {name: is_rebased, data_type: boolean, description: "Whether its totals, or its base's, were moved to start from the history."}
      - {name: is_default, data_type: boolean, description: "True of one scenario of each method: past trends, or else SSP2, or else the first."}
      - {name: last_year, data_type: integer, description: "Its last published year; null if it was skipped."}
      - {name: skipped_because, data_type: text, description: "Why it was not built; null if it was."}

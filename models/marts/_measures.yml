models:
  - name: measures
    description: >
      Projected workers, students, homes or the like: the people times each measure's rates. Only the methods in
      `projections` have rows, and a place has rows only if all its counties have rates. Filter to one level. Areas may
      overlap, and bounds do not add up. Key: measure, method, scenario, level, area, year.
    constraints: [{type: primary_key, columns: [measure, method, scenario, level, area, year], warn_unsupported: false}]
    columns:
      - {name: measure, data_type: text, description: "{{ doc('measure') }}"}
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: level, data_type: text, description: "{{ doc('place_level') }}"}
      - {name: area, data_type: text, description: "{{ doc('area') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - name: value
        data_type: double
        description: >
          The projected number of whatever the measure counts, such as workers or students.
      - name: lower_80
        data_type: double
        description: >
          The lower bound of the measure's 80% prediction interval. rates.measure_counties says whether the interval
          includes the rates' own error.
      - name: upper_80
        data_type: double
        description: >
          The upper bound of the measure's 80% prediction interval. rates.measure_counties says whether the interval
          includes the rates' own error.
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}

  - name: backtest_measures
    description: >
      Measures projected on past trends from earlier launch years, beside a later count. Each was scaled to a count from
      its launch year or before. Key: measure, method, launch_year, year, level, area.
    constraints: [{type: primary_key, columns: [measure, method, launch_year, year, level, area], warn_unsupported: false}]
    columns:
      - {name: measure, data_type: text, description: "{{ doc('measure') }}"}
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: level, data_type: text, description: "{{ doc('place_level') }}"}
      - {name: area, data_type: text, description: "{{ doc('area') }}"}
      - {name: projected, data_type: double, description: "The projected number of whatever the measure counts."}
      - {name: actual, data_type: double, description: "The number that was counted in this year."}
      - name: lower_80
        data_type: double
        description: >
          The lower bound of the measure's 80% prediction interval. rates.measure_counties says whether the interval
          includes the rates' own error.
      - name: upper_80
        data_type: double
        description: >
          The upper bound of the measure's 80% prediction interval. rates.measure_counties says whether the interval
          includes the rates' own error.
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}

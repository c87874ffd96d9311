models:
  - name: measures
    description: >
      The people times each measure's rates, for the methods of `projections`. Filter to one level: areas may overlap, and
      bounds do not add up. A place has rows only if all its counties have rates. Key: measure, method, scenario, level,
      area, year.
    constraints: [{type: primary_key, columns: [measure, method, scenario, level, area, year], warn_unsupported: false}]
    columns:
      - {name: measure, data_type: text, description: "{{ doc('measure') }}"}
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: level, data_type: text, description: "{{ doc('place_level') }}"}
      - {name: area, data_type: text, description: "{{ doc('area') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: value, data_type: double, description: "How many: workers, students, homes or cases."}
      - {name: lower_80, data_type: double, description: "The lower end of its 80% interval. rates.measure_counties says whether the rates' own error is in it."}
      - {name: upper_80, data_type: double, description: "The upper end."}
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}

  - name: backtest_measures
    description: >
      Uncontrolled measures from earlier launches, scaled to a count up to the launch, beside a later count. Key: measure,
      method, launch_year, year, level, area.
    constraints: [{type: primary_key, columns: [measure, method, launch_year, year, level, area], warn_unsupported: false}]
    columns:
      - {name: measure, data_type: text, description: "{{ doc('measure') }}"}
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: level, data_type: text, description: "{{ doc('place_level') }}"}
      - {name: area, data_type: text, description: "{{ doc('area') }}"}
      - {name: projected, data_type: double, description: "The projected measure."}
      - {name: actual, data_type: double, description: "The count."}
      - {name: lower_80, data_type: double, description: "The lower end of its 80% interval. rates.measure_counties says whether the rates' own error is in it."}
      - {name: upper_80, data_type: double, description: "The upper end."}
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}

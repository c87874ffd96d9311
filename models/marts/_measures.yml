models:
  - name: measures
    description: >
      Projected measures, such as workers, students or homes, with 80% ranges. A measure is the projected population
      times a table of rates. Filter to one measure, method, scenario and level before you sum. Areas may overlap, and
      ranges do not add up. Only the methods in marts.projections have rows, and a place has rows only if all its
      counties have rates. Key: measure, method, scenario, level, area, year.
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
        description: "The projected number of what the measure counts, such as workers or students."
      - {name: lower_80, data_type: double, description: "{{ doc('measure_lower_80') }}"}
      - {name: upper_80, data_type: double, description: "{{ doc('measure_upper_80') }}"}
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}

  - name: backtest_measures
    description: >
      The backtests of measures, such as the labor force: each measure as projected on past trends from an earlier
      launch year, beside a later count. Each projection was scaled to a count from its launch year or before, so a
      place has rows only if it was counted both times. Key: measure, method, launch_year, year, level, area.
    constraints: [{type: primary_key, columns: [measure, method, launch_year, year, level, area], warn_unsupported: false}]
    columns:
      - {name: measure, data_type: text, description: "{{ doc('measure') }}"}
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: level, data_type: text, description: "{{ doc('place_level') }}"}
      - {name: area, data_type: text, description: "{{ doc('area') }}"}
      - name: projected
        data_type: double
        description: "The number that the backtest projected for this year, in the measure's own unit, such as workers."
      - name: actual
        data_type: double
        description: "The number that was counted in this year, in the measure's own unit, such as workers."
      - {name: lower_80, data_type: double, description: "{{ doc('measure_lower_80') }}"}
      - {name: upper_80, data_type: double, description: "{{ doc('measure_upper_80') }}"}
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}

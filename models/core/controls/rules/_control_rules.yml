# Each gives a `problem` for each offence, with its place and remedy, and is listed in control_problems.sql.
models:
  - name: reserved_scenario_name
    description: A scenario is called uncontrolled.
  - name: scenario_given_twice
    description: Two files give one scenario for one area.
  - name: incomplete_control
    description: A scenario lacks a sex, age or race in some year.

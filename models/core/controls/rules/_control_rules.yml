# Each gives a `problem` for each offence, with its place and remedy, and is listed in control_problems.sql.
models:
  - name: reserved_scenario_name
    description: A scenario is called uncontrolled.
  - name: scenario_given_twice
    description: Two files give one scenario for one area.
  - name: incomplete_control
    description: A scenario lacks a sex, age or race in some year.
  - name: scenario_spelt_twice
    description: County controls whose scenario differs from another only in letter case.
  - name: state_beside_nation
    description: A scenario that controls both states and the nation.
  - name: unknown_control_county
    description: A county that the history lacks, in a state that it has.
  - name: control_for_other_borders
    description: An old code that is far too small for the county that it is now counted in.

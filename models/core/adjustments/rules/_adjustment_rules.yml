# Each gives a `problem` for every offence, and is listed in adjustment_problems.sql.
models:
  - name: adjusted_name_taken
    description: A new scenario under the name of another.
  - name: unknown_base_scenario
    description: A base that no control gives.
  - name: two_base_scenarios
    description: A scenario with two bases, or two spellings.
  - name: adjustment_before_launch
    description: A year that is already observed.
  - name: unknown_adjusted_county
    description: A code that is no county.
  - name: unknown_adjusted_race
    description: A race that the history does not have.

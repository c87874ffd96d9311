models:
  - name: later_cohort_sizes
    description: >
      The size of each cohort born after the launch, from the scenario's births, as a list of years.
      Key: method, scenario, county_fips.

  - name: earlier_born_factors
    description: >
      The factors that keep a scenario's births from changing the single ages of people born by the launch, as a list
      of years. Key: method, scenario, county_fips.

models:
  - name: county_components
    description: >
      Why a county changes, in the period since the published year before, for the methods of `projections`. Births and
      deaths are estimated from the projected ages, and net migration is the remainder. Periods differ in length, so
      divide by `years` to compare them. Key: method, scenario, year, county_fips.
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: years, data_type: integer, description: "The length of the period that ends in this year."}
      - {name: start_population, data_type: double, description: "People at its start."}
      - {name: births, data_type: double, description: "Births in the whole period."}
      - {name: deaths, data_type: double, description: "Deaths in the whole period."}
      - {name: net_migration, data_type: double, description: "The change that births and deaths leave unexplained. It includes whatever a scenario adds or takes."}
      - {name: end_population, data_type: double, description: "People at its end."}
      - {name: observed_net_migration_a_year, data_type: double, description: "The county's yearly average in component_history, up to the launch year."}
      - {name: most_observed_net_migration_a_year, data_type: double, description: "Its highest single year there."}

  - name: component_history
    description: "The Census Bureau's components of change, from components/. Key: year, county_fips."
    columns:
      - {name: year, data_type: integer, description: "The twelve months up to July of this year."}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: births, data_type: double, description: "Births."}
      - {name: deaths, data_type: double, description: "Deaths."}
      - {name: net_migration, data_type: double, description: "Domestic and international, as the Bureau estimates them."}

models:
  - name: components
    description: >
      The births, deaths and migration behind a projection, and its rates, for every place and for the methods of
      `projections`. A row is the period since the published year before. Key: method, scenario, level, area, year.
    constraints: [{type: primary_key, columns: [method, scenario, level, area, year], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - &level {name: level, data_type: text, description: "{{ doc('place_level') }}"}
      - &area {name: area, data_type: text, description: "{{ doc('area') }}"}
      - &year {name: year, data_type: integer, description: "The period ends on July 1 of this year."}
      - &years {name: years, data_type: integer, description: "The length of the period."}
      - &start {name: start_population, data_type: double, description: "People at its start."}
      - &end {name: end_population, data_type: double, description: "People at its end."}
      - &births {name: births_a_year, data_type: double, description: "Births in an average year."}
      - &deaths {name: deaths_a_year, data_type: double, description: "Deaths in an average year."}
      - {name: net_migration_a_year, data_type: double, description: "The yearly change that births and deaths leave unexplained."}
      - &fertility {name: total_fertility_rate, data_type: double, description: "Children per woman, if mothers' ages follow the US pattern of 2019."}
      - &life {name: life_expectancy, data_type: double, description: "Years of life at birth, for both sexes, if deaths follow the national pattern of ages."}

  - name: observed_components
    description: >
      The same measures for observed years, from the Census Bureau's county totals in components/. A figure is null if
      the counties that have it hold under 99% of the place's people. Key: level, area, year.
    constraints: [{type: primary_key, columns: [level, area, year], warn_unsupported: false}]
    columns:
      - *level
      - *area
      - *year
      - *years
      - *start
      - *end
      - *births
      - *deaths
      - {name: net_migration_a_year, data_type: double, description: "Domestic and international, as the Bureau estimates them."}
      - {name: domestic_migration, data_type: double, description: "Net moves from the rest of the US."}
      - {name: international_migration, data_type: double, description: "Net moves from abroad."}
      - *fertility
      - *life

  - name: county_components
    description: >
      Why a county changes, in the period since the published year before, for the methods of `projections`. Births and
      deaths are estimated from the projected ages, and net migration is the remainder. Periods differ in length, so
      divide by `years` to compare them. Key: method, scenario, year, county_fips.
    constraints: [{type: primary_key, columns: [method, scenario, year, county_fips], warn_unsupported: false}]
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
    constraints: [{type: primary_key, columns: [year, county_fips], warn_unsupported: false}]
    columns:
      - {name: year, data_type: integer, description: "The twelve months up to July of this year."}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: births, data_type: double, description: "Births."}
      - {name: deaths, data_type: double, description: "Deaths."}
      - {name: net_migration, data_type: double, description: "Domestic and international, as the Bureau estimates them."}

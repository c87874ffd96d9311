models:
  - name: components
    description: >
      The births, deaths and net migration behind each projection, with its fertility and life expectancy, for every
      place. Only the methods in `projections` have rows. A row is the period since the previous published year. Key:
      method, scenario, level, area, year.
    constraints: [{type: primary_key, columns: [method, scenario, level, area, year], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - &level {name: level, data_type: text, description: "{{ doc('place_level') }}"}
      - &area {name: area, data_type: text, description: "{{ doc('area') }}"}
      - &year {name: year, data_type: integer, description: "The period ends on July 1 of this year."}
      - &years {name: years, data_type: integer, description: "The length of the period, in years."}
      - &start {name: start_population, data_type: double, description: "The population at the start of the period."}
      - &end {name: end_population, data_type: double, description: "The population at the end of the period."}
      - &births {name: births_a_year, data_type: double, description: "Births in an average year of the period."}
      - &deaths {name: deaths_a_year, data_type: double, description: "Deaths in an average year of the period."}
      - name: net_migration_a_year
        data_type: double
        description: >
          Net migration in an average year: the change that births and deaths leave unexplained.
      - &fertility {name: total_fertility_rate, data_type: double, description: "Children per woman, if mothers' ages follow the US pattern of 2019."}
      - &life
        name: life_expectancy
        data_type: double
        description: >
          Life expectancy at birth in years, for both sexes, if deaths follow the national pattern of ages.

  - name: observed_components
    description: >
      Observed births, deaths and migration, with fertility and life expectancy, for every place and year. They come
      from the Census Bureau's county totals in components/. A figure is null if the counties that have it hold under
      99% of the place's people. Key: level, area, year.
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
      - name: net_migration_a_year
        data_type: double
        description: >
          Net domestic and international migration in the year, as the Census Bureau estimates it.
      - {name: domestic_migration, data_type: double, description: "Net migration from the rest of the US in the year."}
      - {name: international_migration, data_type: double, description: "Net migration from abroad in the year."}
      - *fertility
      - *life

  - name: county_components
    description: >
      Why each county changes in the period since the previous published year. Only the methods in `projections` have
      rows. Births and deaths are estimated from the projected ages, and net migration is the remainder. Periods differ
      in length, so divide by `years` to compare them. Key: method, scenario, year, county_fips.
    constraints: [{type: primary_key, columns: [method, scenario, year, county_fips], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: years, data_type: integer, description: "The length of the period, in years."}
      - {name: start_population, data_type: double, description: "The population at the start of the period."}
      - {name: births, data_type: double, description: "Births in the whole period."}
      - {name: deaths, data_type: double, description: "Deaths in the whole period."}
      - name: net_migration
        data_type: double
        description: >
          Net migration in the whole period: the change that births and deaths leave unexplained. It includes the people
          whom a scenario adds or removes.
      - {name: end_population, data_type: double, description: "The population at the end of the period."}
      - name: observed_net_migration_a_year
        data_type: double
        description: >
          The county's average yearly net migration in component_history, up to the launch year.
      - name: most_observed_net_migration_a_year
        data_type: double
        description: >
          The county's highest net migration in any one year of component_history, up to the launch year.

  - name: component_history
    description: >
      Each county's observed births, deaths and net migration, from the Census Bureau's files in components/. Key: year,
      county_fips.
    constraints: [{type: primary_key, columns: [year, county_fips], warn_unsupported: false}]
    columns:
      - {name: year, data_type: integer, description: "The twelve months up to July of this year."}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: births, data_type: double, description: "Births in the year."}
      - {name: deaths, data_type: double, description: "Deaths in the year."}
      - name: net_migration
        data_type: double
        description: >
          Net domestic and international migration in the year, as the Census Bureau estimates it.

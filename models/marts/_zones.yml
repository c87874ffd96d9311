models:
  - name: zones
    description: >
      The commuting zones that have counties in this build. A commuting zone is a group of counties that form one labor
      market. The table is empty if geography/ has no crosswalk from counties to zones. Key: commuting_zone.
    constraints: [{type: primary_key, columns: [commuting_zone], warn_unsupported: false}]
    columns:
      - name: commuting_zone
        data_type: text
        description: "{{ doc('commuting_zone') }}"
      - {name: zone_name, data_type: text, description: "{{ doc('zone_name') }}"}
      - {name: region, data_type: text, description: "{{ doc('region') }}"}
      - name: county_count
        data_type: bigint
        description: "The number of the commuting zone's counties that are in this build."

  - name: zone_projections
    description: >
      The population of commuting zones by race, sex and age group, as the method cohort_component projects it. There
      are 27 zone scenarios, one for each combination of low, average or high fertility, mortality and migration. Filter
      all three of those columns before you sum. marts.zones has the zones' names and regions. Key: fertility,
      mortality, migration, year, commuting_zone, race, sex, age_start.
    constraints: [{type: primary_key, columns: [fertility, mortality, migration, year, commuting_zone, race, sex, age_start], warn_unsupported: false}]
    columns:
      - {name: fertility, data_type: text, description: "{{ doc('fertility') }}"}
      - {name: mortality, data_type: text, description: "{{ doc('mortality') }}"}
      - {name: migration, data_type: text, description: "{{ doc('migration') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: commuting_zone, data_type: text, description: "{{ doc('commuting_zone') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - name: population
        data_type: double
        description: "{{ doc('population') }}"
        data_tests: [finite_and_not_negative]

  - name: zone_components
    description: >
      Each commuting zone's births, deaths and net migration in each five-year step of the method cohort_component. In
      every row, start_population + births - deaths + net_migration + residual = end_population. Filter to one level
      each of fertility, mortality and migration before you sum. The steps are counted from the launch year, so they
      need not end in multiples of five. Key: fertility, mortality, migration, year, commuting_zone.
    constraints: [{type: primary_key, columns: [fertility, mortality, migration, year, commuting_zone], warn_unsupported: false}]
    columns:
      - {name: fertility, data_type: text, description: "{{ doc('fertility') }}"}
      - {name: mortality, data_type: text, description: "{{ doc('mortality') }}"}
      - {name: migration, data_type: text, description: "{{ doc('migration') }}"}
      - name: start_year
        data_type: integer
        description: "The year in which the five-year step starts."
      - name: year
        data_type: integer
        description: "The year in which the five-year step ends."
      - {name: commuting_zone, data_type: text, description: "{{ doc('commuting_zone') }}"}
      - name: start_population
        data_type: double
        description: "The population at the start of the five-year step."
      - name: births
        data_type: double
        description: "The number of births in the whole five-year step."
        data_tests: [finite_and_not_negative]
      - name: deaths
        data_type: double
        description: "The number of deaths in the whole five-year step."
        data_tests: [finite_and_not_negative]
      - name: net_migration
        data_type: double
        description: "In-migrants minus out-migrants in the whole five-year step, in people."
      - name: residual
        data_type: double
        description: >
          The number of people who are added in the five-year step so that the zones sum to the national totals. It is
          negative if people are removed.
      - name: end_population
        data_type: double
        description: "The population at the end of the five-year step."

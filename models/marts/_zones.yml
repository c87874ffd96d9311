models:
  - name: zones
    description: >
      The commuting zones of the published counties. Key: commuting_zone.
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
      The population of commuting zones as the method cohort_component projects it, in its 27 scenarios. The mart
      `zones` has their names and regions. Key: fertility, mortality, migration, year, commuting_zone, race, sex,
      age_start.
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
      What changes each commuting zone in each five-year step of the method cohort_component: start + births - deaths +
      net migration + residual = end. The steps are counted from the launch year, so they need not end in multiples of
      five. Key: fertility, mortality, migration, year, commuting_zone.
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
        description: "Births in the five-year step."
        data_tests: [finite_and_not_negative]
      - name: deaths
        data_type: double
        description: "Deaths in the five-year step."
        data_tests: [finite_and_not_negative]
      - name: net_migration
        data_type: double
        description: "In-migrants minus out-migrants in the five-year step."
      - name: residual
        data_type: double
        description: "The people whom calibration to the national totals adds or removes in the five-year step."
      - name: end_population
        data_type: double
        description: "The population at the end of the five-year step."

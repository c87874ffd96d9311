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
        description: The number of its counties in this build.

  - name: zone_projections
    description: >
      The cohort-component method in its 27 scenarios. Key: fertility, mortality, migration, year,
      commuting_zone, race, sex, age_start. Names and regions are in zones.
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
      What changes each zone in each five-year step: start + births - deaths + net migration + residual =
      end. Key: fertility, mortality, migration, year, commuting_zone. Steps follow the launch's own grid.
    constraints: [{type: primary_key, columns: [fertility, mortality, migration, year, commuting_zone], warn_unsupported: false}]
    columns:
      - {name: fertility, data_type: text, description: "{{ doc('fertility') }}"}
      - {name: mortality, data_type: text, description: "{{ doc('mortality') }}"}
      - {name: migration, data_type: text, description: "{{ doc('migration') }}"}
      - name: start_year
        data_type: integer
        description: The year in which the step starts.
      - name: year
        data_type: integer
        description: The year in which the step ends.
      - {name: commuting_zone, data_type: text, description: "{{ doc('commuting_zone') }}"}
      - name: start_population
        data_type: double
        description: People at the start.
      - name: births
        data_type: double
        description: Births in the five years.
        data_tests: [finite_and_not_negative]
      - name: deaths
        data_type: double
        description: Deaths in the five years.
        data_tests: [finite_and_not_negative]
      - name: net_migration
        data_type: double
        description: Arrivals less departures.
      - name: residual
        data_type: double
        description: What calibration to the national totals adds or removes.
      - name: end_population
        data_type: double
        description: People at the end.

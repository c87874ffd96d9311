models:
  - name: counties
    description: >
      The counties of the history's last year, under today's codes, with their names, land areas and commuting zones.
      Key: county_fips.
    constraints: [{type: primary_key, columns: [county_fips], warn_unsupported: false}]
    columns:
      - name: county_fips
        data_type: text
        description: "{{ doc('county_fips') }}"
      - {name: county_name, data_type: text, description: "{{ doc('county_name') }}"}
      - {name: state_fips, data_type: text, description: "{{ doc('state_fips') }}"}
      - {name: state_name, data_type: text, description: "{{ doc('state_name') }}"}
      - name: land_area_sq_mi
        data_type: double
        description: Land area in square miles; null where no Gazetteer lists the county.
      - {name: commuting_zone, data_type: text, description: "{{ doc('commuting_zone') }}"}
      - {name: zone_name, data_type: text, description: "{{ doc('zone_name') }}"}
      - {name: region, data_type: text, description: "{{ doc('region') }}"}
      - name: shared_out_until
        data_type: integer
        description: >
          The last year in which the county's figures are a share of a larger county's, from before a split. Null if
          there is no such year.

  - name: population_history
    description: >
      The observed population on today's counties, with a row even for an empty cell. Where several files are joined,
      some states may have years that others lack, so check before summing a year. The mart history_sources marks the
      breaks in series, and the years whose races are estimated. Key: year, county_fips, race, sex, age_start.
    constraints: [{type: primary_key, columns: [year, county_fips, race, sex, age_start], warn_unsupported: false}]
    columns:
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: age_group, data_type: text, description: "{{ doc('age_group') }}"}
      - name: population
        data_type: double
        description: "{{ doc('population') }}"
        data_tests: [finite_and_not_negative]

  - name: history_sources
    description: >
      The files behind each state and year of population_history, and the size of the break in series where the source
      changes. Key: state_fips, year, race.
    constraints: [{type: primary_key, columns: [state_fips, year, race], warn_unsupported: false}]
    columns:
      - {name: state_fips, data_type: text, description: "{{ doc('state_fips') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: file_names, data_type: text, description: "The names of the files that give this state and year."}
      - name: is_race_estimated
        data_type: boolean
        description: >
          True where a file lacks the history's races, so --keep-races estimated them by following cohorts.
      - name: seam_step_pct
        data_type: double
        description: >
          The size of a break in series, in percent: in the first year of a new source, how much more it counts than the
          old source would have. Where seam_treatment is kept, the whole change since the year before. Null in other
          years.
      - name: seam_treatment
        data_type: text
        description: >
          How a break in series was treated. With measured (both sources give this year) or estimated (from the old
          source's trend), no method takes the break for growth. With kept, the files are taken as one series. Null in
          other years.

  - name: county_shapes
    description: >
      The outlines of the counties, for the report's maps. It has one row, or none if geography/ has no shapes.
    columns:
      - name: topojson
        data_type: text
        description: A TopoJSON topology with a `counties` object.

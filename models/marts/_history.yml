models:
  - name: counties
    description: >
      The counties in the build, with their names, land areas and commuting zones. They are the counties of the last
      year of observed population, under their current codes. Key: county_fips.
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
        description: >
          The county's land area, in square miles. Null if no input file, such as the Census Bureau's Gazetteer, gives
          the land area.
      - {name: commuting_zone, data_type: text, description: "{{ doc('commuting_zone') }}"}
      - {name: zone_name, data_type: text, description: "{{ doc('zone_name') }}"}
      - {name: region, data_type: text, description: "{{ doc('region') }}"}
      - name: shared_out_until
        data_type: integer
        description: >
          For a county that was split from a larger one, the last year in which its population is estimated as a share
          of the larger county's. Null if no year is estimated in that way.

  - name: population_history
    description: >
      The observed population by county, race, sex and five-year age group, on the current counties. A population of
      zero still has a row. If the history joins several files, some states may have years that others lack, so check
      before you sum a year. marts.history_sources marks the breaks in series, and the years whose races are estimated.
      Key: year, county_fips, race, sex, age_start.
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
      The files that supplied each state and year of marts.population_history, and the size of each break in series. A
      break in series is a jump that comes from a change of source, and not from people. The column names call it a
      seam. Key: state_fips, year, race.
    constraints: [{type: primary_key, columns: [state_fips, year, race], warn_unsupported: false}]
    columns:
      - {name: state_fips, data_type: text, description: "{{ doc('state_fips') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - name: file_names
        data_type: text
        description: "The names of the population files that supplied this state and year."
      - name: is_race_estimated
        data_type: boolean
        description: >
          True if this year's file lacks the races of the rest of the history, so that --keep-races estimated the races
          by following cohorts.
      - name: seam_step_pct
        data_type: double
        description: >
          The size of a break in series: how many more people the new source counts than the old source would have
          counted, in percent. If seam_treatment is kept, this is instead the whole change since the old source's last
          year. Null except in the first year of a new source.
      - name: seam_treatment
        data_type: text
        description: >
          How a change of source was treated. The value measured means that both sources give this year, so the jump
          between them is known. The value estimated means that the jump was estimated from the old source's trend. In
          both cases, the methods do not count the jump as growth. The value kept means that the files are treated as
          one series. Null except in the first year of a new source.

  - name: county_shapes
    description: >
      The outlines of the counties, for the report's maps. The table has one row, or no rows if geography/ has no file
      of shapes.
    columns:
      - name: topojson
        data_type: text
        description: >
          The outlines of all the counties, as the text of a TopoJSON file that has an object named counties.

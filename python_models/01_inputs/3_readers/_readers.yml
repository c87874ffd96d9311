# Each reader has a `problem` column, which stops the build with a plain message (macros/project/stop_on_problem.sql).
# In `findings`, the first row of a file holds what its reader has to tell, for reader_findings.
models:
  - name: raw_iamc
    description: >
      The SSP database's rows by age and sex, for every model and region. Where the history cannot be the nation, a
      large workbook is not read, and gives only a row with no year for each scenario.
  - name: raw_gazetteer
    description: The Gazetteer's counties, in every vintage given.
  - name: stg_census_estimates
    description: July estimates from the Census Bureau's county files.
  - name: stg_population_tables
    description: Histories from plain tables and CDC WONDER exports.
  - name: stg_group_quarters
    description: Group quarters, or the total and household counts that give them.
  - name: stg_control_tables
    description: Controls from plain tables; a dimension that a scenario lacks is null.
  - name: stg_national_projections
    description: The Census Bureau's projected births, deaths and net migration. Race `All` is the total of the others.
  - name: stg_national_people
    description: Its projected people, likewise.
  - name: stg_county_changes
    description: The user's own county changes.
  - name: stg_place_names
    description: The user's own names for counties and states.
  - name: stg_packaged_names
    description: Census names, for builds with no Gazetteer.
  - name: stg_zones
    description: Crosswalks from counties to commuting zones.
  - name: stg_fertility
    description: Birth rates, or births and women, by year, race and age of the mother.
    columns:
      - {name: file_id, data_type: integer}
      - {name: year, data_type: integer}
  - name: stg_deaths
    description: Deaths and the people at risk; state_fips is null in national rows.
  - name: stg_county_births
    description: >
      Births, deaths and net migration by county, from the Census Bureau's components of change. The last two are null
      where a file lacks them.
  - name: stg_households
    description: >
      Households by county, year and band of the householder's age, given by its first and last five-year groups. A
      total with no ages is the band from 15 to 85. `source` is census, acs or plain.
  - name: stg_assumptions
    description: "The figures of assumptions/. An average has its years and no value. Key: source_line, assumption."
    columns:
      - {name: file_id, data_type: integer}
      - {name: source_line, data_type: text}
      - {name: scenario, data_type: text}
      - {name: year, data_type: integer}
      - {name: area, data_type: text}
      - {name: assumption, data_type: text}
      - {name: value, data_type: double}
      - {name: first_year, data_type: integer}
      - {name: last_year, data_type: integer}
      - {name: is_for_nation, data_type: boolean}
      - {name: notes, data_type: text}
  - name: stg_base_projection
    description: The user's own county projection, for growth_share.
    columns:
      - {name: scenario, data_type: text}
      - {name: file_id, data_type: integer}
  - name: stg_adjacency
    description: Pairs of neighbouring counties.
  - name: stg_shapes
    description: County shapes as TopoJSON, for the report's maps.
  - name: stg_adjustments
    description: People who arrive, leave or move. `source_line` is the file and line, for messages.
    columns:
      - {name: scenario, data_type: text}
      - {name: file_id, data_type: integer}
      - {name: source_line, data_type: text}
  - name: stg_flows
    description: People who moved between two named counties, by the IRS's count.
  - name: stg_areas
    description: The counties of each area. `is_own_file` is false in the Census Bureau's file.
  - name: stg_measures
    description: >
      Each row has a `rate` or is `counted`. `area` is a county's or a state's code, or All. A last_age of 85 means 85 and
      over, and a null race, sex or year means every one.
    columns:
      - {name: measure, data_type: text}
      - {name: file_id, data_type: integer}
      - {name: source_line, data_type: text}

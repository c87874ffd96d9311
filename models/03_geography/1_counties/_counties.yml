models:
  - name: published_counties
    description: >
      The counties that the build projects, which are those in the last year of each state's history, with their names
      and land areas. Key: county_fips.

  - name: county_successors
    description: >
      The published counties that hold the people of each county code, whether the code is older or newer than the
      history's. A code may have several. Key: source_fips, county_fips.

  - name: area_members
    description: >
      The published counties of each area in geography/. An area that the history does not wholly cover has a
      `reason_skipped`. A county repeats if the area lists several codes that lead to it.

  - name: county_groups
    description: >
      The counties of each state, each area and the nation, for summing counties to all of them at once. Key: level,
      area, county_fips.

  - name: places
    description: >
      The counties of every place: each state, each area, the nation, and each county as a place of its own. Key: level,
      area, county_fips.

  - name: county_neighbors
    description: >
      The pairs of published counties that touch, each in both orders. Key: county_fips, neighbor_fips.
    columns:
      - {name: county_fips, data_type: text}

  - name: zone_files
    description: >
      The files that assign counties to commuting zones, and whether each is used. Only one delineation of zones can be.
      Key: file_id.

  - name: county_zones
    description: >
      Each published county's commuting zone. A county that no file lists takes the zone of its closest predecessor or
      successor, or else the zone `unassigned`. Key: county_fips.

unit_tests:
  - name: newer_codes_find_an_older_county_only_if_the_history_has_every_parent
    model: county_successors
    given:
      - {input: ref('county_recodes'), rows: []}
      - {input: ref('county_descendants'), rows: []}
      - input: ref('published_counties')
        rows: [{county_fips: "02261"}, {county_fips: "04027"}, {county_fips: "09001"}]
      - input: ref('place_names')
        rows: [{county_fips: "02063"}, {county_fips: "04012"}, {county_fips: "09110"}]
      - input: ref('county_changes')
        rows:
          - {old_fips: "02261", new_fips: "02063", parent_ends: true}
          - {old_fips: "04027", new_fips: "04012", parent_ends: false}
          - {old_fips: "09001", new_fips: "091__", parent_ends: true}
          - {old_fips: "09003", new_fips: "091__", parent_ends: true}
    expect:
      rows:
        - {source_fips: "02063", county_fips: "02261"}
        - {source_fips: "02261", county_fips: "02261"}
        - {source_fips: "04027", county_fips: "04027"}
        - {source_fips: "09001", county_fips: "09001"}

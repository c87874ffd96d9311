models:
  - name: area_members
    description: The counties of the user's areas. An area is skipped unless the history has all of it.
  - name: county_groups
    description: "The counties of every group that is summed up. Key: level, area, county_fips."
  - name: published_counties
    description: "The counties of each state's last year. Key: county_fips."
  - name: county_successors
    description: For a code of any vintage, the published counties that hold its people.
  - name: county_zones
    description: "Each county's commuting zone, or its nearest relative's. Key: county_fips."
  - name: zone_files
    description: "The crosswalks, and whether each is of the delineation in use. Key: file_id."
  - name: places
    description: county_groups, with each county as a group of its own.
  - name: county_neighbors
    description: Pairs of published counties that touch, both ways round.
    columns:
      - {name: county_fips, data_type: text}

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

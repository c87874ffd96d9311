models:
  - name: area_members
    description: The counties of the user's areas. An area is skipped unless the history has all of it.
  - name: county_groups
    description: "The counties of every group that is summed up. Key: level, area, county_fips."
  - name: county_changes
    description: The known changes of county codes, and the user's own.
  - name: county_recodes
    description: "Today's code for each code that was recoded or merged away. Key: old_fips."
  - name: county_descendants
    description: Every code that a county's splits have led to, however many generations later.
  - name: county_splits
    description: "The splits that this history shows. Key: old_fips, new_fips, last_year (the last before it)."
  - name: split_shares
    description: The share of each cell of a parent county that goes to each of today's counties.
  - name: place_names
    description: "The best name for every county code that is known. Key: county_fips."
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
  - name: county_neighbours
    description: Pairs of published counties that touch, both ways round.

unit_tests:
  - name: shares_follow_a_chain_of_splits
    description: A gave a quarter to B and the rest to C; later C gave half to D.
    model: split_shares
    given:
      - input: ref('cells')
        rows: [{race: All, sex: Male, age_start: 0}]
      - input: ref('county_splits')
        format: csv
        rows: |
          old_fips,new_fips,from_year,last_year,first_year,part_of_new
          A,B,0,1989,1990,1
          A,C,0,1989,1990,1
          C,C,0,1999,2000,1
          C,D,0,1999,2000,1
      - input: ref('spliced_rows')
        format: csv
        rows: |
          county_fips,year,race,sex,age_start,population
          B,1990,All,Male,0,10
          C,1990,All,Male,0,30
          C,2000,All,Male,0,20
          D,2000,All,Male,0,20
    expect:
      format: csv
      rows: |
        old_fips,new_fips,share
        A,B,0.25
        A,C,0.375
        A,D,0.375
        C,C,0.5
        C,D,0.5

  - name: a_county_with_two_parents_weighs_them_by_the_people_moved
    model: county_splits
    given:
      - input: ref('history_years')
        rows: [{state_fips: "91", year: 1999, next_year: 2000}]
      - input: ref('county_descendants')
        rows: [{old_fips: A, new_pattern: N, weight: 300}, {old_fips: B, new_pattern: N, weight: 100}]
      - input: ref('spliced_counties')
        format: csv
        rows: |
          county_fips,state_fips,year
          A,91,1999
          B,91,1999
          A,91,2000
          B,91,2000
          N,91,2000
    expect:
      format: csv
      rows: |
        old_fips,new_fips,last_year,part_of_new
        A,N,1999,0.75
        B,N,1999,0.25
        A,A,1999,1
        B,B,1999,1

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

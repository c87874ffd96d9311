models:
  - name: method_pyramids
    description: >
      The projections of every method that projects cells, on past trends and with group quarters. The years are each
      launch year and every fifth year after it. `population` is a pyramid, as are `lower_80` and `upper_80` if a method
      has low and high paths of its own. Key: method, launch_year, year, county_race_id.

  - name: uncontrolled_pyramids
    description: >
      Each method's main projection on past trends, as pyramids, interpolated to the published years. Key: method, year,
      county_race_id.

  - name: uncontrolled_cells
    description: >
      Each method's main projection on past trends in the published years, with a row for each cell. Adding
      `to_state_cell` to a cell_id gives its state_cell_id. Key: method, year, cell_id.

unit_tests:
  - name: a_steady_college_county_stays_steady
    description: >
      A dormitory's 800 residents are added back at the same age in every year, and do not age into the next group.
    model: method_pyramids
    given:
      - {input: ref('local_level_projection'), rows: []}
      - {input: ref('ensemble_projection'), rows: []}
      - {input: ref('cohort_component_projection'), rows: []}
      - input: ref('launch_pyramids')
        rows: [{launch_year: 2010, county_race_id: 1, in_group_quarters: [800, 0]}]
      - input: ref('hamilton_perry_projection')
        rows:
          - {launch_year: 2010, year: 2010, county_race_id: 1, population: [200, 200]}
          - {launch_year: 2010, year: 2015, county_race_id: 1, population: [200, 200]}
    expect:
      format: sql
      rows: |
        select
            null as method, 2010 as launch_year, unnest([2010, 2015]) as year, 1 as county_race_id,
            list_resize([1000, 200], 36) as population, null as lower_80, null as upper_80

  - name: a_launch_off_the_fives_is_interpolated
    description: >
      The year 2025 lies two fifths of the way from 100 people in 2023 to 150 in 2028. The year 2024 comes only from a
      user's control, so a method that takes no controls does not have it.
    model: uncontrolled_pyramids
    given:
      - input: ref('method_launches')
        rows: [{method: local_level, launch_year: 2023, last_year: 2028, is_main: true}]
      - {input: ref('method_plan'), rows: [{method: local_level, is_controlled: false}]}
      - input: ref('year_steps')
        format: csv
        rows: |
          year,is_regular,step_year,weight
          2023,true,2023,1
          2024,false,2023,0.8
          2025,true,2023,0.6
          2025,true,2028,0.4
      - input: ref('method_pyramids')
        rows:
          - {method: local_level, launch_year: 2023, year: 2023, county_race_id: 1, population: [100]}
          - {method: local_level, launch_year: 2023, year: 2028, county_race_id: 1, population: [150]}
    expect:
      format: sql
      rows: |
        select 'local_level' as method, 1 as county_race_id, null as lower_80, null as upper_80, *
        from (values (2023, [100]), (2025, list_resize([120], 36))) as years (year, population)

  - name: a_pyramid_becomes_its_cells
    description: >
      The second county and race has the cells 37 to 72. Its state and race is the first, whose cells are 36 lower.
    model: uncontrolled_cells
    given:
      - {input: ref('county_races'), rows: [{county_race_id: 2, state_race_id: 1}]}
      - input: ref('uncontrolled_pyramids')
        format: sql
        rows: |
          select 'blend' as method, 2030 as year, 2 as county_race_id, range(101, 137) as population,
              null::int[] as lower_80, lower_80 as upper_80
    expect:
      format: sql
      rows: |
        select 'blend' as method, 2030 as year, range as cell_id, range + 64 as population, null as lower_80, null as upper_80,
            -36 as to_state_cell
        from range(37, 73)

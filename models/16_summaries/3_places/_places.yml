models:
  - name: published_totals
    description: >
      The population, median age, broad ages and households of every place, in every published method. The population's
      bounds hold only a method's own low and high paths. Key: method, scenario, year, level, area.
  - name: group_intervals
    description: >
      The 80% bounds of the total population of states, areas and the nation, in the methods that have intervals.
      Key: method, scenario, year, level, area.

unit_tests:
  - name: median_age_is_interpolated_within_its_group
    description: Of 100 people, 40 are under 20; the 50th is a quarter of the way through the 40 aged 30-34.
    model: published_totals
    given:
      - {input: ref('method_plan'), rows: [{method: blend, is_published: true}]}
      - {input: ref('growth_share_projection'), rows: []}
      - {input: ref('place_households'), rows: []}
      - {input: ref('places'), format: sql, rows: "select 'county' as level, '91001' as area, '91001' as county_fips"}
      - input: ref('county_groups')
        rows: [{level: state, area: "91", county_fips: "91001"}]
      - input: ref('county_totals')
        rows:
          - {method: blend, county_fips: "91001", population: 100, under_20: 40, under_30: 40, under_35: 80, under_65: 80}
    expect:
      format: csv
      rows: |
        area,population,median_age,aged_under_20,aged_65_plus
        91001,100,31.25,40,20
        91,100,31.25,40,20

  - name: counties_of_one_state_err_together_more_than_others
    description: >
      Each county may lose its 100 people. Two of one state may lose 100 * sqrt(2 + 2 * 0.35) = 164.3, and two of
      different states 100 * sqrt(2 + 2 * 0.07) = 146.3.
    model: group_intervals
    given:
      - input: ref('county_groups')
        format: csv
        rows: |
          level,area,county_fips
          area,one state,91001
          area,one state,91003
          area,two states,91001
          area,two states,92001
      - input: ref('county_totals')
        format: sql
        rows: |
          select
              'blend' as method, 'SSP2' as scenario, 2030 as year, unnest(['91001', '91003', '92001']) as county_fips,
              100::double as population, null::double as lower_80, null::double as upper_80
      - input: ref('widths')
        format: sql
        rows: |
          select
              'blend' as method, 2030 as year, unnest(['91001', '91003', '92001']) as county_fips, 9 as below,
              0 as above, false as is_extrapolated, true as is_main, 'county' as level
    expect:
      rows:
        - {area: one state, lower_80: 35.683232748450166, upper_80: 200}
        - {area: two states, lower_80: 53.71261161672206, upper_80: 200}

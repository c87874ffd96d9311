models:
  - name: backtest_parts
    description: >
      Each backtest's projections of counties' totals, age groups and races, with their bounds and what was observed. It
      includes counties that are not scored. Key: method, launch_year, year, county_fips, level, part.
  - name: backtest_places
    description: >
      The backtests' projections that are scored: counties with their age groups and races, and the totals of states,
      areas and the nation. Key: method, launch_year, year, level, area, part.
  - name: backtest_bands
    description: >
      The backtests' projections of three broad bands of ages, with bounds made as `countycast export --ages` makes them,
      beside what was observed. Key: method, launch_year, year, band, level, area.
  - name: backtest_households
    description: >
      The households that each backtest projected, with their bounds, beside a later count of the same kind.
      Key: method, launch_year, year, county_fips.
  - name: backtest_cells
    description: >
      The backtests' projections of single cells, beside what was observed. A row does not name its cell, so the model
      has no key.

unit_tests:
  - name: a_band_errs_with_its_countys_total_and_by_its_share
    description: >
      Three like counties have 400 people each, with widths of 0.3. Ages 20-24 and 25-29 have 100 each, with widths of
      0.5, so the width of each group's share is sqrt(0.5^2 - 0.3^2) = 0.4. Each group is a quarter of the county, so its
      squared share error is (100 * 0.4)^2 / (1 - 1/4) = 2,133.3. At a correlation of 0.2, the two make 2.4 times that, or
      5,120. The band leaves out half of the county, so its share's variance is 5,120 * 0.5 / 200^2 = 0.064, and its width
      is sqrt(0.3^2 + 0.064) = 0.39243. One county's bounds are 201 * exp(-0.39243) - 1 = 134.76 and
      201 * exp(0.39243) - 1 = 296.59.

      Of the 96.59 people up to that bound, the total explains 201 * (exp(0.3) - 1) = 70.32, which leaves 66.22 to the
      share. Two counties of one state reach 400 + sqrt(2.7 * 70.32^2 + 3 * 66.22^2) = 562.8, and two of different states
      400 + sqrt(2.14 * 70.32^2 + 2.6 * 66.22^2) = 548.3. Below, the total explains 52.10 and the share 39.28, which give
      290.7 and 300.9.
    model: backtest_bands
    given:
      - input: ref('backtest_parts')
        format: sql
        rows: |
          select
              'blend' as method, 2000 as launch_year, 2010 as year, county_fips, level, part,
              people::double as projected, 90::double as actual, false as is_shared_out, false as is_extrapolated,
              (people + 1) * exp(-width) - 1 as lower_80, (people + 1) * exp(width) - 1 as upper_80
          from
              (values ('91001'), ('91003'), ('92001')) as counties (county_fips),
              (values ('county', 'All', 400, 0.3), ('county_age', '20', 100, 0.5), ('county_age', '25', 100, 0.5))
                  as parts (level, part, people, width)
      - input: ref('places')
        format: csv
        rows: |
          level,area,county_fips
          county,91001,91001
          area,one state,91001
          area,one state,91003
          area,two states,91001
          area,two states,92001
    expect:
      format: csv
      rows: |
        area,band,projected,actual,lower_80,upper_80
        91001,20-64,200,180,134.75836406467658,296.59492373341044
        one state,20-64,400,360,290.66002713619014,562.8133863898909
        two states,20-64,400,360,300.9121095426789,548.2725403631678

  - name: a_bands_bounds_agree_with_those_of_its_groups_and_its_county
    description: >
      Each county has 399 people, with bounds of 199 and 799. In 91001 the band is one group, and has that group's bounds
      of 24 and 399. In 91003 the band holds everyone, and has the county's bounds. In 91005 the band's one group reaches
      1,199, so the band stops at the county's 799. In 91007 one of the band's two groups reaches 700, so the band does
      too, although the band's own width would stop at 651.
    model: backtest_bands
    given:
      - input: ref('backtest_parts')
        format: sql
        rows: |
          select
              'blend' as method, 2000 as launch_year, 2010 as year, county_fips, part,
              if(part = 'All', 'county', 'county_age') as level, people::double as projected, 0::double as actual,
              low::double as lower_80, high::double as upper_80, false as is_shared_out, false as is_extrapolated
          from (
              values
                  ('91001', 'All', 399, 199, 799), ('91001', '5', 99, 24, 399),
                  ('91003', 'All', 399, 199, 799), ('91003', '5', 99, 24, 399), ('91003', '10', 300, 100, 700),
                  ('91005', 'All', 399, 199, 799), ('91005', '5', 299, 149, 1199),
                  ('91007', 'All', 399, 199, 799), ('91007', '5', 99, 49, 700), ('91007', '10', 200, 200, 200)
          ) as parts (county_fips, part, people, low, high)
      - input: ref('places')
        format: sql
        rows: select 'county' as level, unnest(['91001', '91003', '91005', '91007']) as area, area as county_fips
    expect:
      format: csv
      rows: |
        area,lower_80,upper_80
        91001,24,399
        91003,199,799
        91005,149,799
        91007,149,700

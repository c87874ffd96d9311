# The models are in the order in which they run, from past errors to the final widths.
models:
  - name: known_errors
    description: >
      The past errors that each launch could have known, as ln((actual + 1) / (projected + 1)). A race's error is that of
      its share of the county. Key: method, launch_year, earlier_launch_year, horizon, county_fips, level, part.
  - name: race_traits
    description: >
      The traits that predict the error in a race's share of its county: the race's size, and how much of the county is
      of other races. Key: launch_year, county_fips, race.
  - name: error_samples
    description: >
      The data for the regression in error_slopes. A row is the size of one past error, as a multiple of its sample's
      80th percentile, beside the traits that may explain it. It has no key.
  - name: error_slopes
    description: >
      The regression of the size of past errors on the traits of counties and races. Key: method, launch_year, series
      (below, above or a race).
  - name: error_scales
    description: >
      How large an error to expect of each county and race, relative to the others. A launch's regression is applied to
      its own traits and to those of its interval runs. Key: method, launch_year, traits_year, county_fips, level, part.
  - name: scaled_errors
    description: >
      The size of each known error, divided by the size that error_scales expected of it. Key: method, launch_year,
      earlier_launch_year, horizon, county_fips, level, part.
  - name: error_percentiles
    description: >
      The 80th percentile of the counties' scaled errors. A row whose only_size_class is null holds counties of all
      sizes. Key: method, launch_year, level, part, earlier_launch_year, horizon, only_size_class.
  - name: five_year_widths
    description: >
      The width of an interval five years after the launch, at an error scale of 1. Key: method, launch_year, level,
      part, size_class.
  - name: learned_widths
    description: >
      A list of the widths after 5, 10, 15 and any more years that past errors reach, at an error scale of 1.
      Key: method, launch_year, level, part, size_class.
  - name: interval_widths
    description: >
      The width in each year at an error scale of 1, interpolated between the tested horizons or extrapolated past them.
      Key: method, launch_year, year, level, part, size_class.
  - name: county_widths
    description: >
      The widths below and above each county's total, from the build's own errors averaged with the nation's. They do not
      yet include the error in the launch population. Key: method, launch_year, year, county_fips.
  - name: share_widths
    description: >
      The width of an age group's share of its county, or of a race's share at an error scale of 1. Key: method,
      launch_year, year, level, part, size_class.
  - name: widths
    description: >
      The one table that bounds come from, on the scale of ln(people + 1). At the levels county and households, a county
      has a width `below` and `above`. A race of a county, or an age group of a size class, adds the width `of_share` to
      its county's. Key: method, launch_year, is_main, year, level, county_fips or size_class, part.

unit_tests:
  - name: only_the_main_launch_has_the_errors_of_its_estimates
    description: >
      Six years since the census make 0.375 of a decade's 0.625, which with a width of 0.5 gives 0.625. Households,
      from a survey of 2021, have as much. The ages' errors are 3/8 and 1/2, and five years on the older
      group has both. A race's 0.25 is doubled by its county's scale.
    model: widths
    given:
      - {input: ref('timeline'), rows: [{launch_year: 2016, census_year: 2010}]}
      - {input: ref('method_launches'), rows: [{method: blend, launch_year: 2016, is_main: true, is_backtest: true}]}
      - {input: ref('interval_widths'), rows: [{method: blend, launch_year: 2016, year: 2021}]}
      - {input: ref('published_years'), rows: [{year: 2021}]}
      - {input: ref('launch_traits'), rows: [{launch_year: 2016, county_fips: "91001", size_class: small}]}
      - {input: ref('estimate_errors'), rows: [{size_class: small, error_after_ten_years: 0.625}]}
      - {input: ref('headship_rates'), rows: [{launch_year: 2016, county_fips: "91001", age_start: 0, count_year: 2021, source: acs}]}
      - {input: ref('survey_errors'), rows: [{size_class: small, error: 0.375}]}
      - input: ref('county_widths')
        rows: [{method: blend, launch_year: 2016, year: 2021, county_fips: "91001", below: 0, above: 0.5}]
      - input: ref('age_estimate_errors')
        rows:
          - {size_class: small, age_start: 0, error_after_ten_years: 0.375}
          - {size_class: small, age_start: 5, error_after_ten_years: 0.5}
      - input: ref('error_scales')
        rows: [{method: blend, launch_year: 2016, traits_year: 2016, county_fips: "91001", part: Black, above: 2}]
      - input: ref('share_widths')
        rows:
          - {method: blend, launch_year: 2016, year: 2021, level: county_age, size_class: small, part: "5", width: 0}
          - {method: blend, launch_year: 2016, year: 2021, level: county_race, size_class: All, part: Black, width: 0.25}
    expect:
      format: csv
      rows: |
        is_main,level,below,above,of_share
        true,county,0.375,0.625,
        false,county,0,0.5,
        true,households,0.375,0.625,
        false,households,0.375,0.625,
        true,county_age,,,0.625
        false,county_age,,,0
        true,county_race,,,0.5
        false,county_race,,,0.5

  - name: the_80th_percentile_of_14_errors_is_the_12th
    model: error_percentiles
    given:
      - input: ref('scaled_errors')
        format: sql
        rows: |
          select
              'ensemble' as method, 2010 as launch_year, 'county' as level, 'All' as part, 'All' as size_class,
              2005 as earlier_launch_year, 5 as horizon, range / 64 as error
          from range(1, 15)
    expect:
      rows: [{only_size_class: All, error_80: 0.1875}, {only_size_class: null, error_80: 0.1875}]

  - name: totals_take_the_latest_percentile_and_races_the_lowest
    model: five_year_widths
    given:
      - {input: ref('county_sizes'), rows: [{size_class: small}]}
      - &percentiles
        input: ref('error_percentiles')
        format: csv
        rows: |
          method,launch_year,level,part,earlier_launch_year,horizon,error_count,error_80
          blend,2010,county,All,2005,5,14,0.25
          blend,2010,county,All,2000,5,14,0.125
          blend,2010,county,All,2000,10,14,0.25
          blend,2010,county_race,Other,2005,5,14,2
          blend,2010,county_race,Other,2000,5,14,0.5
          blend,2010,county_race,Other,2000,10,14,4
    expect:
      rows: [{part: All, width: 0.25}, {part: Other, width: 0.5}]

  - name: totals_widen_as_they_did_and_races_by_the_root_of_the_horizon
    description: The county's errors doubled from five to ten years in the launch before.
    model: learned_widths
    given:
      - *percentiles
      - input: ref('five_year_widths')
        format: csv
        rows: |
          method,launch_year,level,part,size_class,has_too_few_counties,width
          blend,2010,county,All,All,false,0.25
          blend,2010,county_race,Other,All,false,0.5
    expect:
      format: sql
      rows: |
        select
            'blend' as method, 2010 as launch_year, unnest(['county', 'county_race']) as level,
            unnest(['All', 'Other']) as part, 'All' as size_class, unnest([[0.25, 0.5], [0.5, sqrt(0.5)]]) as widths

  - name: widths_are_interpolated_and_then_extrapolated
    description: 80 years is 16 times the tested 5, and 16 to the power 0.75 is 8.
    model: interval_widths
    given:
      - {input: ref('launches'), rows: []}
      - input: ref('published_years')
        format: sql
        rows: select 2020 as launch_year, unnest([2020, 2022, 2025, 2100]) as year
      - input: ref('learned_widths')
        format: sql
        rows: |
          select
              'blend' as method, 2020 as launch_year, 'county' as level, 'All' as part, 'All' as size_class,
              [0.625]::double[] as widths
    expect:
      format: csv
      rows: |
        year,width,is_extrapolated
        2020,0,false
        2022,0.25,false
        2025,0.625,false
        2100,5,true

  - name: past_15_years_widths_grow_by_the_average_step_of_the_launches_that_got_there
    description: From 15 to 20 years one launch's errors stood still and the other's grew fourfold, so they double.
    model: learned_widths
    given:
      - input: ref('error_percentiles')
        format: csv
        rows: |
          method,launch_year,level,part,earlier_launch_year,horizon,error_80
          blend,2020,county,All,2015,5,1
          blend,2020,county,All,2010,5,1
          blend,2020,county,All,2010,10,2
          blend,2020,county,All,2005,5,1
          blend,2020,county,All,2005,15,3
          blend,2020,county,All,2000,15,1
          blend,2020,county,All,2000,20,4
          blend,2020,county,All,1995,15,8
          blend,2020,county,All,1995,20,8
      - input: ref('five_year_widths')
        rows: [{method: blend, launch_year: 2020, level: county, part: All, has_too_few_counties: false, width: 0.125}]
    expect:
      format: sql
      rows: |
        select
            'blend' as method, 2020 as launch_year, 'county' as level, 'All' as part, null as size_class,
            [0.125, 0.25, 0.375, 0.75]::double[] as widths

  - name: one_state_takes_three_quarters_of_its_variance_from_the_nation
    description: The county's own width is 1 on both sides. The nation's is exp(0) = 1 above, and next to nothing below.
    model: county_widths
    given:
      - {input: ref('error_scales'), rows: []}
      - {input: ref('state_cells'), rows: [{state_fips: "91"}]}
      - input: ref('launch_traits')
        rows: [{launch_year: 2020, county_fips: "91001", log_size: 2, log_pace: 0, log_roughness: 0}]
      - input: ref('national_widths')
        format: csv
        rows: |
          method,side,intercept,log_size,log_pace,log_roughness
          blend,above,-2,1,0,0
          blend,below,-99,0,0,0
      - input: ref('interval_widths')
        rows: [{method: blend, launch_year: 2020, year: 2025, level: county, width: 1}]
    expect:
      rows: [{below: 0.5, above: 1}]

  - name: one_states_ages_are_averaged_with_the_nations_too
    description: >
      After five years the age group's own width is 1 and the nation's is 0, which average to 0.5. After ten years both
      are 0.25. A race has no national width, and keeps its own.
    model: share_widths
    given:
      - {input: ref('state_cells'), rows: [{state_fips: "91"}]}
      - {input: ref('county_widths'), rows: []}
      - {input: ref('launch_traits'), rows: []}
      - input: ref('national_age_widths')
        rows: [{method: blend, size_class: small, age_start: 0, after_5_years: 0, after_15_years: 0.5}]
      - input: ref('interval_widths')
        rows:
          - {method: blend, launch_year: 2020, year: 2025, level: county_age, part: "0", size_class: small, width: 1}
          - {method: blend, launch_year: 2020, year: 2030, level: county_age, part: "0", size_class: small, width: 0.25}
          - {method: blend, launch_year: 2020, year: 2025, level: county_race, part: White, size_class: All, width: 1}
    expect:
      rows: [{year: 2025, part: "0", width: 0.5}, {year: 2030, part: "0", width: 0.25}, {year: 2025, part: White, width: 1}]

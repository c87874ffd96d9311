models:
  - name: backtest_counties
    description: >
      County totals projected on past trends from earlier launch years, beside what then happened. A county is left out
      if its launch figures were shared out from a larger county before a split. Key: method, launch_year, year,
      county_fips.
    constraints: [{type: primary_key, columns: [method, launch_year, year, county_fips], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - name: size_class
        data_type: text
        description: "The county's class of population size in the launch year."
      - name: projected
        data_type: double
        description: The projected population.
        data_tests: [finite_and_not_negative]
      - name: actual
        data_type: double
        description: The observed population.
      - {name: lower_80, data_type: double, description: "{{ doc('lower_80') }}"}
      - {name: upper_80, data_type: double, description: "{{ doc('upper_80') }}"}
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}
      - {name: launch_population, data_type: double, description: The observed population in the launch year.}
      - {name: chance_of_growth, data_type: double, description: "{{ doc('chance_of_growth') }}"}

  - name: backtest_by_area
    description: >
      Totals of your own areas, projected on past trends from earlier launch years, beside what then happened. Key:
      method, launch_year, year, area_name.
    constraints: [{type: primary_key, columns: [method, launch_year, year, area_name], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: area_name, data_type: text, description: "{{ doc('area_name') }}"}
      - {name: projected, data_type: double, description: The projected population.}
      - {name: actual, data_type: double, description: The observed population.}
      - {name: lower_80, data_type: double, description: "{{ doc('lower_80') }}"}
      - {name: upper_80, data_type: double, description: "{{ doc('upper_80') }}"}
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}

  - name: backtest_by_state
    description: >
      Totals of each state and of all counties together, projected on past trends from earlier launch years, beside what
      then happened. Key: method, launch_year, year, level, area.
    constraints: [{type: primary_key, columns: [method, launch_year, year, level, area], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - name: level
        data_type: text
        description: >
          The kind of place: state, or nation for all the counties in the build.
      - {name: area, data_type: text, description: "{{ doc('area') }}"}
      - {name: projected, data_type: double, description: "The projected population."}
      - {name: actual, data_type: double, description: "The observed population."}
      - {name: lower_80, data_type: double, description: "{{ doc('lower_80') }}"}
      - {name: upper_80, data_type: double, description: "{{ doc('upper_80') }}"}
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}

  - name: backtest_errors
    description: >
      How wrong each method has been in backtests, which are projections from earlier launch years. The horizon is year
      minus launch_year. Key: method, launch_year, year, level.
    constraints: [{type: primary_key, columns: [method, launch_year, year, level], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: level, data_type: text, description: "{{ doc('level') }}"}
      - {name: n, data_type: bigint, description: "{{ doc('n') }}"}
      - {name: median_ape_pct, data_type: double, description: "{{ doc('median_ape_pct') }}"}
      - {name: mean_ape_pct, data_type: double, description: "{{ doc('mean_ape_pct') }}"}
      - {name: median_alpe_pct, data_type: double, description: "{{ doc('median_alpe_pct') }}"}
      - {name: mean_alpe_pct, data_type: double, description: "{{ doc('mean_alpe_pct') }}"}
      - {name: median_sape_pct, data_type: double, description: "{{ doc('median_sape_pct') }}"}
      - {name: coverage_80_pct, data_type: double, description: "{{ doc('coverage_80_pct') }}"}

  - name: backtest_errors_by_group
    description: >
      Each method's backtest errors by county size, past growth, age group, band of ages and race. Key: method,
      launch_year, year, dimension, group_name.
    constraints: [{type: primary_key, columns: [method, launch_year, year, dimension, group_name], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - name: dimension
        data_type: text
        description: >
          How the comparisons are grouped: county_size or past_growth (county totals), age (counties by age group), race
          (counties by race), or county_age_band, area_age_band, state_age_band or nation_age_band (broad bands of
          ages).
      - name: group_name
        data_type: text
        description: >
          The group within the dimension: a size class, ages or a race. For past_growth it is a tenth of counties by
          growth in the decade before the launch, from "tenth 01" (the steepest decline) to "tenth 10".
      - {name: n, data_type: bigint, description: "{{ doc('n') }}"}
      - {name: median_ape_pct, data_type: double, description: "{{ doc('median_ape_pct') }}"}
      - {name: mean_ape_pct, data_type: double, description: "{{ doc('mean_ape_pct') }}"}
      - {name: median_alpe_pct, data_type: double, description: "{{ doc('median_alpe_pct') }}"}
      - {name: mean_alpe_pct, data_type: double, description: "{{ doc('mean_alpe_pct') }}"}
      - {name: median_sape_pct, data_type: double, description: "{{ doc('median_sape_pct') }}"}
      - {name: coverage_80_pct, data_type: double, description: "{{ doc('coverage_80_pct') }}"}

  - name: paper_comparison
    description: >
      The backtest errors that the methods' papers report for a launch in 2000, beside this build's. The two are
      comparable only in a build of the whole nation. Key: method, year, level, metric.
    constraints: [{type: primary_key, columns: [method, year, level, metric], warn_unsupported: false}]
    columns:
      - name: source
        data_type: text
        description: "The paper that reports the error."
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: level, data_type: text, description: "{{ doc('level') }}"}
      - name: metric
        data_type: text
        description: The column of backtest_errors that is compared.
      - name: paper_pct
        data_type: double
        description: "The error or coverage that the paper reports, in percent."
      - name: countycast_pct
        data_type: double
        description: "This build's error or coverage, in percent. Null without a backtest of the method from 2000."
      - name: difference_pct
        data_type: double
        description: "This build's figure minus the paper's, in percentage points."

unit_tests:
  - name: errors_leave_out_actual_zeros_and_call_too_high_positive
    description: >
      The percent errors of backtest_errors leave out the two cells whose actual population is zero. The other three
      have algebraic errors of +50, -50 and +25. The symmetric errors are 20, 33 and 11, with 0 and 100 for the two
      zeros. Three of the four cells that have bounds lie within them.
    model: backtest_errors
    given:
      - {input: ref('backtest_households'), format: sql, rows: select null::text as method limit 0}
      - {input: ref('backtest_places'), rows: []}
      - {input: ref('backtest_measures'), rows: []}
      - input: ref('backtest_cells')
        format: csv
        rows: |
          projected,actual,lower_80,upper_80
          150,100,90,160
          50,100,40,60
          125,100,100,130
          0,0,0,0
          5,0,,
    expect:
      rows: [{n: 5, median_ape_pct: 50, median_alpe_pct: 25, median_sape_pct: 20, coverage_80_pct: 75}]

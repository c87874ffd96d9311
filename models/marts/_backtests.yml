models:
  - name: backtest_counties
    description: >
      Each county's backtests: its population as projected on past trends from an earlier launch year, beside the
      population that was later observed. A county is left out if it was still part of a larger county in the launch
      year's data, so that its population then is an estimated share. Key: method, launch_year, year, county_fips.
    constraints: [{type: primary_key, columns: [method, launch_year, year, county_fips], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - name: size_class
        data_type: text
        description: >
          The county's population in the launch year, as one of four classes, from "under 5,000" to "100,000 or more".
      - name: projected
        data_type: double
        description: "{{ doc('backtest_projected') }}"
        data_tests: [finite_and_not_negative]
      - {name: actual, data_type: double, description: "{{ doc('backtest_actual') }}"}
      - {name: lower_80, data_type: double, description: "{{ doc('lower_80') }}"}
      - {name: upper_80, data_type: double, description: "{{ doc('upper_80') }}"}
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}
      - {name: launch_population, data_type: double, description: The observed population in the launch year.}
      - {name: chance_of_growth, data_type: double, description: "{{ doc('chance_of_growth') }}"}

  - name: backtest_by_area
    description: >
      The backtests of each area (a group of counties that you named): its population as projected on past trends from
      an earlier launch year, beside the population that was later observed. Areas may overlap, so do not sum them. Key:
      method, launch_year, year, area_name.
    constraints: [{type: primary_key, columns: [method, launch_year, year, area_name], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: area_name, data_type: text, description: "{{ doc('area_name') }}"}
      - {name: projected, data_type: double, description: "{{ doc('backtest_projected') }}"}
      - {name: actual, data_type: double, description: "{{ doc('backtest_actual') }}"}
      - {name: lower_80, data_type: double, description: "{{ doc('lower_80') }}"}
      - {name: upper_80, data_type: double, description: "{{ doc('upper_80') }}"}
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}

  - name: backtest_by_state
    description: >
      The backtests of each state, and of all the build's counties together: the population as projected on past trends
      from an earlier launch year, beside the population that was later observed. Filter to one level before you sum.
      Key: method, launch_year, year, level, area.
    constraints: [{type: primary_key, columns: [method, launch_year, year, level, area], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - name: level
        data_type: text
        description: >
          The kind of place: state, or nation for all the counties in the build.
      - name: area
        data_type: text
        description: "The state's two-digit FIPS code, or All for all the counties in the build."
      - {name: projected, data_type: double, description: "{{ doc('backtest_projected') }}"}
      - {name: actual, data_type: double, description: "{{ doc('backtest_actual') }}"}
      - {name: lower_80, data_type: double, description: "{{ doc('lower_80') }}"}
      - {name: upper_80, data_type: double, description: "{{ doc('upper_80') }}"}
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}

  - name: backtest_errors
    description: >
      Each method's errors in backtests, which are projections from earlier launch years that are scored against what
      then happened. The number of years ahead is year minus launch_year. Here level says what was compared, so it has
      more values than in other marts. Key: method, launch_year, year, level.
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
      Each method's errors in backtests (projections from earlier launch years), by county size, past growth, age group,
      age band and race. Each dimension divides the same backtests in a different way, so filter to one dimension. Key:
      method, launch_year, year, dimension, group_name.
    constraints: [{type: primary_key, columns: [method, launch_year, year, dimension, group_name], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - name: dimension
        data_type: text
        description: >
          How the errors are grouped. county_size and past_growth group the errors of county totals. age and race group
          the errors of counties' five-year age groups and races. county_age_band, area_age_band, state_age_band and
          nation_age_band group the errors of the ages 5-19, 20-64 and 65+ in each kind of place.
      - name: group_name
        data_type: text
        description: >
          The group within the dimension: a class of county size, a range of ages or a race. For past_growth, counties
          are divided into tenths by their growth in the decade before the launch year, from "tenth 01" (the lowest
          growth) to "tenth 10" (the highest).
      - {name: n, data_type: bigint, description: "{{ doc('n') }}"}
      - {name: median_ape_pct, data_type: double, description: "{{ doc('median_ape_pct') }}"}
      - {name: mean_ape_pct, data_type: double, description: "{{ doc('mean_ape_pct') }}"}
      - {name: median_alpe_pct, data_type: double, description: "{{ doc('median_alpe_pct') }}"}
      - {name: mean_alpe_pct, data_type: double, description: "{{ doc('mean_alpe_pct') }}"}
      - {name: median_sape_pct, data_type: double, description: "{{ doc('median_sape_pct') }}"}
      - {name: coverage_80_pct, data_type: double, description: "{{ doc('coverage_80_pct') }}"}

  - name: paper_comparison
    description: >
      The backtest errors that the methods' papers report for the launch year 2000, beside this build's errors. The two
      are comparable only in a build of the whole nation. Key: method, year, level, metric.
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
        description: >
          The statistic that is compared, named for its column in marts.backtest_errors, such as median_ape_pct.
      - name: paper_pct
        data_type: double
        description: "The error or coverage that the paper reports, in percent."
      - name: countycast_pct
        data_type: double
        description: "This build's error or coverage, in percent. Null if the build has no matching backtest from 2000."
      - name: difference_pct
        data_type: double
        description: >
          This build's error or coverage minus the paper's, in percentage points. Null if the build has no matching
          backtest from 2000.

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

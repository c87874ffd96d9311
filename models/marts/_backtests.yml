models:
  - name: backtest_counties
    description: >
      Uncontrolled county totals from earlier launches, beside what happened. Key: method, launch_year,
      year, county_fips. A county whose launch figures were shared out from before a split is left out.
    constraints: [{type: primary_key, columns: [method, launch_year, year, county_fips], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - name: size_class
        data_type: text
        description: The county's class of population at the launch.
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
      Uncontrolled totals of the user's areas from earlier launches, beside what happened. Key: method, launch_year,
      year, area_name.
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
    description: "The same for each state, and for all counties together. Key: method, launch_year, year, level, area."
    constraints: [{type: primary_key, columns: [method, launch_year, year, level, area], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: level, data_type: text, description: "state or nation."}
      - {name: area, data_type: text, description: "{{ doc('area') }}"}
      - {name: projected, data_type: double, description: "The projected population."}
      - {name: actual, data_type: double, description: "The observed population."}
      - {name: lower_80, data_type: double, description: "{{ doc('lower_80') }}"}
      - {name: upper_80, data_type: double, description: "{{ doc('upper_80') }}"}
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}

  - name: backtest_errors
    description: >
      How wrong each method has been. Key: method, launch_year, year, level. The horizon is year -
      launch_year.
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
      The same errors by county size, past growth, age group and race. Key: method, launch_year, year,
      dimension, group_name.
    constraints: [{type: primary_key, columns: [method, launch_year, year, dimension, group_name], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - name: dimension
        data_type: text
        description: >
          county_size or past_growth (county totals), age (county by age) or race (county by race); or county_age_band,
          area_age_band, state_age_band or nation_age_band, which check the intervals of broad ages.
      - name: group_name
        data_type: text
        description: >
          The size class, ages or race; or the tenth of counties by growth in the decade before the launch, from
          "tenth 01" (the steepest decline) to "tenth 10".
      - {name: n, data_type: bigint, description: "{{ doc('n') }}"}
      - {name: median_ape_pct, data_type: double, description: "{{ doc('median_ape_pct') }}"}
      - {name: mean_ape_pct, data_type: double, description: "{{ doc('mean_ape_pct') }}"}
      - {name: median_alpe_pct, data_type: double, description: "{{ doc('median_alpe_pct') }}"}
      - {name: mean_alpe_pct, data_type: double, description: "{{ doc('mean_alpe_pct') }}"}
      - {name: median_sape_pct, data_type: double, description: "{{ doc('median_sape_pct') }}"}
      - {name: coverage_80_pct, data_type: double, description: "{{ doc('coverage_80_pct') }}"}

  - name: paper_comparison
    description: >
      The errors that the papers report for a launch in 2000, beside ours. Key: method, year, level, metric.
      The two are comparable only on a national history.
    constraints: [{type: primary_key, columns: [method, year, level, metric], warn_unsupported: false}]
    columns:
      - name: source
        data_type: text
        description: The paper.
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: level, data_type: text, description: "{{ doc('level') }}"}
      - name: metric
        data_type: text
        description: The column of backtest_errors that is compared.
      - name: paper_pct
        data_type: double
        description: The paper's figure.
      - name: countycast_pct
        data_type: double
        description: This build's figure; null without a backtest of the method from 2000.
      - name: difference_pct
        data_type: double
        description: Ours less the paper's, in percentage points.

models:
  - name: projections
    description: >
      The projected population by county, race, sex and five-year age group. Filter to one method and one scenario
      before you sum. The first year is the launch year, with its observed population. The methods cohort_component,
      growth_share and age_trees have no rows. Key: method, scenario, year, county_fips, race, sex, age_start.
    constraints: [{type: primary_key, columns: [method, scenario, year, county_fips, race, sex, age_start], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: age_group, data_type: text, description: "{{ doc('age_group') }}"}
      - {name: population, data_type: double, description: "{{ doc('population') }}"}

  - name: county_age_projections
    description: >
      Each county's projected population by five-year age group, with 80% ranges. Filter to one method and one scenario
      before you sum. Ranges do not add up, so use the macro marts.age_band_intervals for a wider band of ages. Only the
      methods in marts.projections have rows. Key: method, scenario, year, county_fips, age_start.
    constraints: [{type: primary_key, columns: [method, scenario, year, county_fips, age_start], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: age_group, data_type: text, description: "{{ doc('age_group') }}"}
      - {name: population, data_type: double, description: "{{ doc('population') }}"}
      - {name: lower_80, data_type: double, description: "{{ doc('lower_80') }}"}
      - {name: upper_80, data_type: double, description: "{{ doc('upper_80') }}"}
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}

  - name: county_race_projections
    description: >
      Each county's projected population by race, with 80% ranges. Filter to one method and one scenario before you sum.
      Ranges do not add up. Only the methods in marts.projections have rows. Key: method, scenario, year, county_fips,
      race.
    constraints: [{type: primary_key, columns: [method, scenario, year, county_fips, race], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: population, data_type: double, description: "{{ doc('population') }}"}
      - name: share
        data_type: double
        description: "The race's share of the county's people, from 0 to 1. Null if the county has no people."
      - {name: lower_80, data_type: double, description: "{{ doc('lower_80') }}"}
      - {name: upper_80, data_type: double, description: "{{ doc('upper_80') }}"}
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}

  - name: county_projections
    description: >
      Each county's projected total population, with its 80% range, median age, age shares and households. Filter to one
      method and one scenario before you sum. Ranges, medians and ratios do not add up, so read a state's from
      marts.state_projections. Key: method, scenario, year, county_fips.
    constraints: [{type: primary_key, columns: [method, scenario, year, county_fips], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: county_name, data_type: text, description: "{{ doc('county_name') }}"}
      - {name: state_fips, data_type: text, description: "{{ doc('state_fips') }}"}
      - {name: state_name, data_type: text, description: "{{ doc('state_name') }}"}
      - name: population
        data_type: double
        description: "{{ doc('population') }}"
        data_tests: [finite_and_not_negative]
      - {name: lower_80, data_type: double, description: "{{ doc('lower_80') }}"}
      - {name: upper_80, data_type: double, description: "{{ doc('upper_80') }}"}
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}
      - {name: growth_since_launch_pct, data_type: double, description: "{{ doc('growth_since_launch_pct') }}"}
      - {name: median_age, data_type: double, description: "{{ doc('median_age') }}"}
      - {name: share_under_20, data_type: double, description: "{{ doc('share_under_20') }}"}
      - {name: share_65_plus, data_type: double, description: "{{ doc('share_65_plus') }}"}
      - {name: youth_dependency_ratio, data_type: double, description: "{{ doc('youth_dependency_ratio') }}"}
      - {name: old_age_dependency_ratio, data_type: double, description: "{{ doc('old_age_dependency_ratio') }}"}
      - {name: total_dependency_ratio, data_type: double, description: "{{ doc('total_dependency_ratio') }}"}
      - &households {name: households, data_type: double, description: "{{ doc('households') }}"}
      - &households_lower_80 {name: households_lower_80, data_type: double, description: "{{ doc('households_lower_80') }}"}
      - &households_upper_80 {name: households_upper_80, data_type: double, description: "{{ doc('households_upper_80') }}"}
      - &people_per_household {name: people_per_household, data_type: double, description: "{{ doc('people_per_household') }}"}
      - &chance_of_growth {name: chance_of_growth, data_type: double, description: "{{ doc('chance_of_growth') }}"}

  - name: state_projections
    description: >
      Each state's projected total population, with its 80% range, median age, age shares and households. Filter to one
      method and one scenario before you sum. Ranges, medians and ratios do not add up, so read those of all the states
      together from marts.national_projections. Key: method, scenario, year, state_fips.
    constraints: [{type: primary_key, columns: [method, scenario, year, state_fips], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: state_fips, data_type: text, description: "{{ doc('state_fips') }}"}
      - {name: state_name, data_type: text, description: "{{ doc('state_name') }}"}
      - {name: population, data_type: double, description: "{{ doc('population') }}"}
      - {name: lower_80, data_type: double, description: "{{ doc('lower_80') }}"}
      - {name: upper_80, data_type: double, description: "{{ doc('upper_80') }}"}
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}
      - {name: growth_since_launch_pct, data_type: double, description: "{{ doc('growth_since_launch_pct') }}"}
      - {name: median_age, data_type: double, description: "{{ doc('median_age') }}"}
      - {name: share_under_20, data_type: double, description: "{{ doc('share_under_20') }}"}
      - {name: share_65_plus, data_type: double, description: "{{ doc('share_65_plus') }}"}
      - {name: youth_dependency_ratio, data_type: double, description: "{{ doc('youth_dependency_ratio') }}"}
      - {name: old_age_dependency_ratio, data_type: double, description: "{{ doc('old_age_dependency_ratio') }}"}
      - {name: total_dependency_ratio, data_type: double, description: "{{ doc('total_dependency_ratio') }}"}
      - *households
      - *households_lower_80
      - *households_upper_80
      - *people_per_household
      - *chance_of_growth

  - name: area_projections
    description: >
      The projected total population of each area (a group of counties that you named), with its 80% range, median age,
      age shares and households. Filter to one method and one scenario. Areas may overlap, so do not sum them. Key:
      method, scenario, year, area_name.
    constraints: [{type: primary_key, columns: [method, scenario, year, area_name], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: area_name, data_type: text, description: "{{ doc('area_name') }}"}
      - {name: population, data_type: double, description: "{{ doc('population') }}"}
      - {name: lower_80, data_type: double, description: "{{ doc('lower_80') }}"}
      - {name: upper_80, data_type: double, description: "{{ doc('upper_80') }}"}
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}
      - {name: growth_since_launch_pct, data_type: double, description: "{{ doc('growth_since_launch_pct') }}"}
      - {name: median_age, data_type: double, description: "{{ doc('median_age') }}"}
      - {name: share_under_20, data_type: double, description: "{{ doc('share_under_20') }}"}
      - {name: share_65_plus, data_type: double, description: "{{ doc('share_65_plus') }}"}
      - {name: youth_dependency_ratio, data_type: double, description: "{{ doc('youth_dependency_ratio') }}"}
      - {name: old_age_dependency_ratio, data_type: double, description: "{{ doc('old_age_dependency_ratio') }}"}
      - {name: total_dependency_ratio, data_type: double, description: "{{ doc('total_dependency_ratio') }}"}
      - *households
      - *households_lower_80
      - *households_upper_80
      - *people_per_household
      - *chance_of_growth

  - name: areas
    description: >
      The counties of each area, which is a group of counties that a file in geography/ defines. A county may be in
      several areas, so a join on county_fips can repeat the county. Key: area_name, county_fips.
    constraints: [{type: primary_key, columns: [area_name, county_fips], warn_unsupported: false}]
    columns:
      - {name: area_name, data_type: text, description: "{{ doc('area_name') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}

  - name: national_projections
    description: >
      The projected total population of all the build's counties together, with its 80% range, median age, age shares
      and households. These are the nation's figures only if the build has every state. Filter to one method and one
      scenario. Key: method, scenario, year.
    constraints: [{type: primary_key, columns: [method, scenario, year], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: population, data_type: double, description: "{{ doc('population') }}"}
      - {name: lower_80, data_type: double, description: "{{ doc('lower_80') }}"}
      - {name: upper_80, data_type: double, description: "{{ doc('upper_80') }}"}
      - {name: is_interval_extrapolated, data_type: boolean, description: "{{ doc('is_interval_extrapolated') }}"}
      - {name: growth_since_launch_pct, data_type: double, description: "{{ doc('growth_since_launch_pct') }}"}
      - {name: median_age, data_type: double, description: "{{ doc('median_age') }}"}
      - {name: share_under_20, data_type: double, description: "{{ doc('share_under_20') }}"}
      - {name: share_65_plus, data_type: double, description: "{{ doc('share_65_plus') }}"}
      - {name: youth_dependency_ratio, data_type: double, description: "{{ doc('youth_dependency_ratio') }}"}
      - {name: old_age_dependency_ratio, data_type: double, description: "{{ doc('old_age_dependency_ratio') }}"}
      - {name: total_dependency_ratio, data_type: double, description: "{{ doc('total_dependency_ratio') }}"}
      - *households
      - *households_lower_80
      - *households_upper_80
      - *people_per_household
      - *chance_of_growth

  - name: local_level_paths
    description: >
      The population that the method local_level projects by county, race, sex and age group, with its low and high
      paths. The paths are in lower_80 and upper_80, but they are not an 80% range. For county totals they are far
      wider, as marts.backtest_errors shows. Key: year, county_fips, race, sex, age_start.
    constraints: [{type: primary_key, columns: [year, county_fips, race, sex, age_start], warn_unsupported: false}]
    columns:
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: age_group, data_type: text, description: "{{ doc('age_group') }}"}
      - {name: population, data_type: double, description: "{{ doc('population') }}"}
      - name: lower_80
        data_type: double
        description: >
          The low path of the method local_level, in people. Despite the column's name, this is not the bound of an 80%
          range.
      - name: upper_80
        data_type: double
        description: >
          The high path of the method local_level, in people. Despite the column's name, this is not the bound of an 80%
          range.

# The stored macros: queries with arguments, which the warehouse keeps as DuckDB table macros. `meta.arguments` names
# the arguments, and a model's SQL uses those names like columns. The SQL must run on DuckDB 1.1.
# The models read marts and each other through `published`, a `ref` that still works if the warehouse is renamed.
# docs/methods/any-year.md has the rules, and tests/python/any_year has a test of each model.
models:
  - name: year_weights
    config: {meta: {arguments: "in_year"}}
    description: >
      The published years from which any year is interpolated, and the weight of each. A scenario that does not reach
      the year has no rows. Key: method, scenario, year.
  - name: place_members
    config: {meta: {arguments: ""}}
    description: >
      The counties of every place, with the place's name. A county is its own only member. Key: level, area,
      county_fips.
  - name: adjustments_in
    config: {meta: {arguments: "in_year"}}
    description: >
      The people whom a what-if has added or removed as of any year, by single age. `correction` is how many of them a
      straight line between published years misses. Key: method, scenario, county_fips, race, sex, age_start, age.
  - name: corrections_in
    config: {meta: {arguments: "in_year"}}
    description: >
      What is added to the straight line between published years, so that a what-if counts in full from its own year.
      Key: method, scenario, county_fips, race, sex, age_start.
  - name: projections_in
    config: {meta: {arguments: "in_year"}}
    description: >
      The population by county, race, sex and age group, like marts.projections, in any year. Key: method, scenario,
      county_fips, race, sex, age_start.
  - name: county_age_projections_in
    config: {meta: {arguments: "in_year"}}
    description: >
      Counties by age group with 80% bounds, like marts.county_age_projections, in any year. Key: method, scenario,
      county_fips, age_start.
  - name: county_race_projections_in
    config: {meta: {arguments: "in_year"}}
    description: >
      Counties by race with 80% bounds, like marts.county_race_projections, in any year. Key: method, scenario,
      county_fips, race.
  - name: county_household_ages_in
    config: {meta: {arguments: "in_year"}}
    description: >
      Households by the age of the householder, like marts.county_household_ages, in any year. Key: method, scenario,
      county_fips, age_start.
  - name: local_level_paths_in
    config: {meta: {arguments: "in_year"}}
    description: >
      The method local_level with its low and high paths, like marts.local_level_paths, in any year. Key: county_fips,
      race, sex, age_start.
  - name: zone_projections_in
    config: {meta: {arguments: "in_year"}}
    description: >
      The population of commuting zones, like marts.zone_projections, in any year. Key: fertility, mortality, migration,
      commuting_zone, race, sex, age_start.
  - name: age_structure_projections_in
    config: {meta: {arguments: "in_year"}}
    description: >
      The broad age groups of the method age_trees, like marts.age_structure_projections, in any year. Key: scenario,
      county_fips, age_start.
  - name: totals_in
    config: {meta: {arguments: "in_year"}}
    description: >
      The columns of marts.county_projections in any year, for every county, area and state, and the nation. Key:
      method, scenario, level, area.
  - name: ages_between
    config: {meta: {arguments: "in_year, first_age, last_age"}}
    description: >
      People by single age in any year, from one age to another; 85 is 85 and over. Key: method, scenario,
      county_fips, race, sex, age.
  - name: observed_ages_between
    config: {meta: {arguments: "in_year, first_age, last_age"}}
    description: >
      People by single age in a year of marts.population_history, from one age to another; 85 is 85 and over. Key:
      county_fips, race, sex, age.
  - name: single_ages
    config: {meta: {arguments: "in_year"}}
    description: >
      People by single age in any year; 85 is 85 and over. Key: method, scenario, county_fips, race, sex, age.
  - name: age_band
    config: {meta: {arguments: "in_year, first_age, last_age"}}
    description: >
      People in a band of ages in any year. Key: method, scenario, county_fips, race, sex.
  - name: age_bands
    config: {meta: {arguments: "in_year, first_ages, last_ages"}}
    description: >
      People in several bands of ages in any year, with 80% bounds. Two lists give the first and the last age of each
      band. Key: method, scenario, level, area, first_age, last_age.
  - name: age_band_intervals
    config: {meta: {arguments: "in_year, first_age, last_age"}}
    description: >
      People in a band of ages in any year, with 80% bounds. Key: method, scenario, level, area.
  - name: county_components_to
    config: {meta: {arguments: "last_years"}}
    description: >
      Each county's births, deaths and net migration, from marts.county_components, with its periods merged to end in a
      list of published years. Scenarios with years of their own can then be compared. Key: method, scenario, year,
      county_fips.
  - name: interval_of
    config: {meta: {arguments: "in_year, county_codes, first_age, last_age"}}
    description: >
      The people of a band of ages in a list of counties, such as ['20161', '20061'], with 80% bounds. 85 stands for 85
      and over. Key: method, scenario.
  - name: measures_in
    config: {meta: {arguments: "in_year"}}
    description: >
      Workers, students, homes or the like, as in marts.measures, in any year, from that year's people and rates. Key:
      measure, method, scenario, level, area.
  - name: components_between
    config: {meta: {arguments: "first_years, last_years"}}
    description: >
      Projected births, deaths and net migration in an average year, over the periods that lie wholly within each span,
      such as [2020], [2033]. `first_year` and `last_year` say what those periods cover. Key: method, scenario, level,
      area, span_start, span_end.
  - name: observed_components_between
    config: {meta: {arguments: "first_years, last_years"}}
    description: >
      Observed births, deaths and net migration in an average year of each span, such as [2010], [2020]. `first_year`
      and `last_year` say which years were averaged. Key: level, area, span_start, span_end.
  - name: place_traits
    config: {meta: {arguments: "in_year"}}
    description: >
      Signs of a college, a prison or a boom in an observed year, and the people in group quarters in the launch year.
      Key: level, area.

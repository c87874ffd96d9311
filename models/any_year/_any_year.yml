# Kept in the warehouse as table macros. macros/any_year.sql says what they rest on; tests/python/any_year tests each.
models:
  - name: year_weights
    config: {meta: {arguments: "in_year"}}
    description: >
      The published years that make up a year, and the weight of each. Key: method, scenario, year. A scenario that
      does not reach the year has no rows.
  - name: place_members
    config: {meta: {arguments: ""}}
    description: >
      The counties of every place, a county being its own, with the place's name. Key: level, area, county_fips.
  - name: adjustments_in
    config: {meta: {arguments: "in_year"}}
    description: >
      The people whom a what-if adds or takes in a year, and the `correction`: how many of them a line between
      published years misses. Key: method, scenario, county_fips, race, sex, age_start, age.
  - name: corrections_in
    config: {meta: {arguments: "in_year"}}
    description: >
      What is added to the line between published years, so that a what-if counts from its own year. Key: method,
      scenario, county_fips, race, sex, age_start.
  - name: projections_in
    config: {meta: {arguments: "in_year"}}
    description: marts.projections in any year.
  - name: county_age_projections_in
    config: {meta: {arguments: "in_year"}}
    description: marts.county_age_projections in any year.
  - name: county_race_projections_in
    config: {meta: {arguments: "in_year"}}
    description: marts.county_race_projections in any year.
  - name: county_household_ages_in
    config: {meta: {arguments: "in_year"}}
    description: marts.county_household_ages in any year.
  - name: local_level_paths_in
    config: {meta: {arguments: "in_year"}}
    description: marts.local_level_paths in any year.
  - name: zone_projections_in
    config: {meta: {arguments: "in_year"}}
    description: marts.zone_projections in any year.
  - name: age_structure_projections_in
    config: {meta: {arguments: "in_year"}}
    description: marts.age_structure_projections in any year.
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
      The same of a year of marts.population_history. Key: county_fips, race, sex, age.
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
      People in several bands of ages, given as two lists, with 80% bounds. Key: method, scenario, level, area,
      first_age, last_age.
  - name: age_band_intervals
    config: {meta: {arguments: "in_year, first_age, last_age"}}
    description: >
      People in a band of ages in any year, with 80% bounds. Key: method, scenario, level, area.
  - name: county_components_to
    config: {meta: {arguments: "last_years"}}
    description: >
      marts.county_components with its periods joined to end in a list of published years, so that scenarios with
      years of their own can be compared.
  - name: interval_of
    config: {meta: {arguments: "in_year, county_codes, first_age, last_age"}}
    description: >
      The people of a band of ages in a list of counties, such as ['20161', '20061'], with 80% bounds. 85 stands for 85
      and over. Key: method, scenario.
  - name: measures_in
    config: {meta: {arguments: "in_year"}}
    description: marts.measures in any year, from that year's people and rates.
  - name: components_between
    config: {meta: {arguments: "first_years, last_years"}}
    description: >
      Births, deaths and net migration in an average year, over the periods that lie wholly within each span, such as
      [2020], [2033]. `first_year` and `last_year` say what those cover. Key: method, scenario, level, area, span_start,
      span_end.
  - name: observed_components_between
    config: {meta: {arguments: "first_years, last_years"}}
    description: "The same for observed years. Key: level, area, span_start, span_end."
  - name: place_traits
    config: {meta: {arguments: "in_year"}}
    description: >
      The marks of a college, a prison or a boom in an observed year, and the launch's group quarters. Key: level, area.

# The stored macros: queries with arguments, which the warehouse keeps as DuckDB table macros. `meta.arguments` names
# the arguments, and a model's SQL uses those names like columns. The SQL must run on DuckDB 1.1.
# The models read marts and each other through `published`, a `ref` that still works if the warehouse is renamed.
# docs/methods/any-year.md has the rules, and tests/python/any_year has a test of each model.
models:
  - name: year_weights
    config: {meta: {arguments: "in_year"}}
    description: >
      The published years from which any year is interpolated, and the weight of each, from 0 to 1. For example, 2027 is
      0.6 of 2025 and 0.4 of 2030. A scenario that does not reach the year has no rows. The other stored macros call
      this one. Key: method, scenario, year.
  - name: place_members
    config: {meta: {arguments: ""}}
    description: >
      The name and the counties of every county, state and area, and of the whole build. Join it on county_fips to sum a
      table of counties to places. A county's only member is the county itself. Key: level, area, county_fips.
  - name: adjustments_in
    config: {meta: {arguments: "in_year"}}
    description: >
      The people whom a what-if has added or removed as of any year, by single year of age. The column correction is the
      number of those people that a straight line between published years would miss. The column age is null for people
      who are known only by their age group. The other stored macros call this one. Key: method, scenario, county_fips,
      race, sex, age_start, age.
  - name: corrections_in
    config: {meta: {arguments: "in_year"}}
    description: >
      The people and households to add to a straight line between published years, so that a what-if counts in full from
      its own year. A published year needs no correction, and has no rows. The other stored macros call this one. Key:
      method, scenario, county_fips, race, sex, age_start.
  - name: projections_in
    config: {meta: {arguments: "in_year"}}
    description: >
      The projected population by county, race, sex and age group in any year, as in marts.projections. For example,
      call marts.projections_in(2033). A scenario that does not reach the year has no rows. Key: method, scenario,
      county_fips, race, sex, age_start.
  - name: county_age_projections_in
    config: {meta: {arguments: "in_year"}}
    description: >
      Each county's projected population by five-year age group in any year, with 80% ranges, as in
      marts.county_age_projections. For example, call marts.county_age_projections_in(2033). Key: method, scenario,
      county_fips, age_start.
  - name: county_race_projections_in
    config: {meta: {arguments: "in_year"}}
    description: >
      Each county's projected population by race in any year, with 80% ranges, as in marts.county_race_projections. For
      example, call marts.county_race_projections_in(2033). Key: method, scenario, county_fips, race.
  - name: county_household_ages_in
    config: {meta: {arguments: "in_year"}}
    description: >
      Each county's projected households by the age of the householder in any year, as in marts.county_household_ages.
      For example, call marts.county_household_ages_in(2033). Key: method, scenario, county_fips, age_start.
  - name: local_level_paths_in
    config: {meta: {arguments: "in_year"}}
    description: >
      The population that the method local_level projects for any year, with its low and high paths, as in
      marts.local_level_paths. The paths are not an 80% range. For example, call marts.local_level_paths_in(2033). Key:
      county_fips, race, sex, age_start.
  - name: zone_projections_in
    config: {meta: {arguments: "in_year"}}
    description: >
      The projected population of commuting zones in any year, as in marts.zone_projections. For example, call
      marts.zone_projections_in(2033). Filter to one level each of fertility, mortality and migration before you sum.
      Key: fertility, mortality, migration, commuting_zone, race, sex, age_start.
  - name: age_structure_projections_in
    config: {meta: {arguments: "in_year"}}
    description: >
      Each county's population in five broad age groups in any year, by the method age_trees, as in
      marts.age_structure_projections. For example, call marts.age_structure_projections_in(2033). Key: scenario,
      county_fips, age_start.
  - name: totals_in
    config: {meta: {arguments: "in_year"}}
    description: >
      The projected total population of every place in any year, with the other columns of marts.county_projections. For
      example, call marts.totals_in(2033). Filter to one method, scenario and level before you sum. A county's code and
      name are null except for counties, and a state's are null except for counties and states. Key: method, scenario,
      level, area.
  - name: ages_between
    config: {meta: {arguments: "in_year, first_age, last_age"}}
    description: >
      The projected population in any year by single year of age, from first_age through last_age. Age 85 means 85 and
      over. For example, call marts.ages_between(2033, 5, 17). Key: method, scenario, county_fips, race, sex, age.
  - name: observed_ages_between
    config: {meta: {arguments: "in_year, first_age, last_age"}}
    description: >
      The observed population by single year of age, from first_age through last_age. Age 85 means 85 and over. For
      example, call marts.observed_ages_between(2020, 5, 17). A year that marts.population_history lacks has no rows.
      Key: county_fips, race, sex, age.
  - name: single_ages
    config: {meta: {arguments: "in_year"}}
    description: >
      The projected population in any year by single year of age. Age 85 means 85 and over. For example, call
      marts.single_ages(2033). Key: method, scenario, county_fips, race, sex, age.
  - name: age_band
    config: {meta: {arguments: "in_year, first_age, last_age"}}
    description: >
      The projected population aged first_age through last_age in any year, by county, race and sex. A last_age of 85
      means 85 and over. For example, call marts.age_band(2033, 5, 17). For 80% ranges, use marts.age_band_intervals.
      Key: method, scenario, county_fips, race, sex.
  - name: age_bands
    config: {meta: {arguments: "in_year, first_ages, last_ages"}}
    description: >
      Every place's projected population in several age bands in any year, with 80% ranges. Two lists give the first and
      the last age of each band, and 85 means 85 and over. For example, marts.age_bands(2033, [0, 18], [17, 85]) gives
      ages 0 to 17, and 18 and over. Key: method, scenario, level, area, first_age, last_age.
  - name: age_band_intervals
    config: {meta: {arguments: "in_year, first_age, last_age"}}
    description: >
      Every place's projected population aged first_age through last_age in any year, with its 80% range. A last_age of
      85 means 85 and over. For example, call marts.age_band_intervals(2033, 5, 17). Key: method, scenario, level, area.
  - name: county_components_to
    config: {meta: {arguments: "last_years"}}
    description: >
      Each county's births, deaths and net migration from marts.county_components, with the periods merged so that they
      end in the published years that you list. Use it to compare scenarios whose years differ. For example, call
      marts.county_components_to([2030, 2040]). The figures are totals for each merged period. Key: method, scenario,
      year, county_fips.
  - name: interval_of
    config: {meta: {arguments: "in_year, county_codes, first_age, last_age"}}
    description: >
      The projected population aged first_age through last_age in any list of counties together, with its 80% range. Use
      it instead of summing the counties' ranges, which do not add up. A last_age of 85 means 85 and over. For example,
      call marts.interval_of(2033, ['20161', '20061'], 5, 17). Key: method, scenario.
  - name: measures_in
    config: {meta: {arguments: "in_year"}}
    description: >
      Projected measures, such as workers, students or homes, in any year, as in marts.measures. Each is that year's
      population times that year's rates. For example, call marts.measures_in(2033). Key: measure, method, scenario,
      level, area.
  - name: components_in
    config: {meta: {arguments: "in_year"}}
    description: >
      Every place's projected births, deaths and net migration in the twelve months that end in any year after the
      launch. For example, call marts.components_in(2033). They explain the change in marts.totals_in since the year
      before, and add up to the periods of marts.components. Births and deaths follow a smooth curve, and net migration
      is the remainder. The column period_net_migration_a_year is the average of the period that holds the year, which
      is the figure that an assumption sets. Key: method, scenario, level, area.
  - name: components_between
    config: {meta: {arguments: "first_years, last_years"}}
    description: >
      Projected births, deaths and net migration per year, averaged over spans of years. Two lists give the start and
      the end of each span, as in marts.components_between([2020], [2033]). Only the periods that lie wholly within a
      span count, and the columns first_year and last_year say which years those periods cover. Key: method, scenario,
      level, area, span_start, span_end.
  - name: observed_components_between
    config: {meta: {arguments: "first_years, last_years"}}
    description: >
      Observed births, deaths and net migration per year, averaged over spans of years. Two lists give the start and the
      end of each span, as in marts.observed_components_between([2010], [2020]). The columns first_year and last_year
      say which years were averaged. Key: level, area, span_start, span_end.
  - name: place_traits
    config: {meta: {arguments: "in_year"}}
    description: >
      Signs that a place has a college, a prison or a boom in an observed year, as in marts.place_traits(2020). The
      signs are the share of people aged 20 to 24, the men per woman aged 20 to 54, and the percent growth in ten years.
      Growth is null unless the history has all the place's counties ten years before. The column in_group_quarters is
      always for the launch year. Key: level, area.

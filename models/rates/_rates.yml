models:
  - name: age_patterns
    description: >
      How each five-year group divides into single ages, where the history has them. Rows of sex All serve every
      year; the others, the launch year. The age macros read it. Key: county_fips, race, sex, age.
    constraints: [{type: primary_key, columns: [county_fips, race, sex, age], warn_unsupported: false}]
    columns:
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: year, data_type: integer, description: The year in which the ages were observed.}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "Male, Female or All."}
      - {name: age, data_type: integer, description: "The age in whole years, under 85."}
      - {name: share, data_type: double, description: "Its share of its five-year group, from 0 to 1."}
      - name: cohort_size
        data_type: double
        description: >
          That share as a multiple of a smooth curve's, which the cohort keeps as it grows older. Null at ages 15 to 29,
          where the share itself is kept, and unless sex is All.

  - name: death_rates
    description: >
      The schedule of deaths that the ensemble, what-ifs and components share, before a county's or a scenario's own
      scale. Key: year, sex, age_start.
    constraints: [{type: primary_key, columns: [year, sex, age_start], warn_unsupported: false}]
    columns:
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: sex, data_type: text, description: "Male, Female, or All in the launch year's mix."}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: rate, data_type: double, description: "Deaths a year for each person."}

  - name: household_rates
    description: "The launch's headship rates. Key: county_fips, age_start."
    constraints: [{type: primary_key, columns: [county_fips, age_start], warn_unsupported: false}]
    columns:
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: count_year, data_type: integer, description: "The year of the county's latest count of households."}
      - {name: in_group_quarters, data_type: double, description: "The people who head no household."}
      - {name: rate, data_type: double, description: "Households for each of the others, in count_year."}
      - {name: householder_age_start, data_type: integer, description: "The youngest age in the householder's age group."}
      - {name: householder_ages, data_type: text, description: "That group."}

  - name: measure_rates
    description: >
      Each measure's rates in the years that have any, before a county's scale. They lie on a line between those years,
      and hold outside them. Key: measure, rate_area, race, sex, age_start, year.
    constraints: [{type: primary_key, columns: [measure, rate_area, race, sex, age_start, year], warn_unsupported: false}]
    columns:
      - {name: measure, data_type: text, description: "{{ doc('measure') }}"}
      - {name: rate_area, data_type: text, description: "The places whose rates apply, narrowest first, such as 20161 20 All."}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: year, data_type: integer, description: "The year of the rates; the launch year if they have none."}
      - {name: earlier_year, data_type: integer, description: "The one before, if any."}
      - {name: later_year, data_type: integer, description: "The one after, if any."}
      - {name: rate_0, data_type: double, description: "The rate at the group's first age."}
      - {name: rate_1, data_type: double, description: "The rate at the group's second age."}
      - {name: rate_2, data_type: double, description: "The rate at the group's third age."}
      - {name: rate_3, data_type: double, description: "The rate at the group's fourth age."}
      - {name: rate_4, data_type: double, description: "The rate at the group's fifth age."}
      - {name: is_divided, data_type: boolean, description: "Whether those differ."}

  - name: measure_counties
    description: "What each county's measure rests on, and what is known of its error. Key: measure, county_fips."
    constraints: [{type: primary_key, columns: [measure, county_fips], warn_unsupported: false}]
    columns:
      - {name: measure, data_type: text, description: "{{ doc('measure') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: rate_of, data_type: text, description: "people, people_in_households or households."}
      - {name: rate_area, data_type: text, description: "The places whose rates apply, narrowest first, such as 20161 20 All."}
      - {name: count_year, data_type: integer, description: "The year of the count that sets its level; null without one."}
      - {name: is_states_count, data_type: boolean, description: "Whether that is its state's count, and not its own."}
      - {name: scale, data_type: double, description: "What its rates are multiplied by, to meet the count."}
      - {name: tied_year, data_type: integer, description: "The year from which the rates' error grows: the count's, or else the launch's."}
      - {name: level_width, data_type: double, description: "How far off its level may be, as a log ratio: 0 with a count, null if unknown."}
      - {name: width_after_ten_years, data_type: double, description: "The rates' own error ten years from tied_year, likewise; null if unknown."}

  - name: unraked_counties
    description: >
      The counties whose cells under a scenario are not those of past trends times their state's raking factors. Key:
      method, scenario, county_fips.
    constraints: [{type: primary_key, columns: [method, scenario, county_fips], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}

  - name: group_quarters
    description: >
      The people held constant in group quarters. Key: county_fips, race, sex, age_start.
    constraints: [{type: primary_key, columns: [county_fips, race, sex, age_start], warn_unsupported: false}]
    columns:
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: population, data_type: double, description: "{{ doc('population') }}"}

  - name: cohort_change_history
    description: >
      Observed five-year changes of household cohorts, up to the launch. Key: year, county_fips, race, sex,
      age_start. The year and the age are those at the end of the five years, so there is no age 0.
      Steps at seams are taken out, and an older source's differences are scaled to the launch's source.
    constraints: [{type: primary_key, columns: [year, county_fips, race, sex, age_start], warn_unsupported: false}]
    columns:
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - name: ccr
        data_type: double
        description: The cohort-change ratio; zero where the cohort began empty.
      - name: ccd
        data_type: double
        description: The cohort-change difference, in people.

  - name: cohort_change_forecasts
    description: >
      The rates that ccr, ccd and blend apply in every step. Key: county_fips, race, sex, age_start, the age
      at the end of the step.
    constraints: [{type: primary_key, columns: [county_fips, race, sex, age_start], warn_unsupported: false}]
    columns:
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - name: ccr
        data_type: double
        description: The forecast cohort-change ratio.
        data_tests: [finite_and_not_negative]
      - name: ccr_rule
        data_type: text
        description: >
          fitted; or, for the last value carried on, constant, too_short (under four points) or fit_failed.
      - name: ccd
        data_type: double
        description: The forecast cohort-change difference, in people.
      - name: ccd_rule
        data_type: text
        description: As ccr_rule, for the difference.
      - name: blend_uses
        data_type: text
        description: >
          ccr or ccd: the path that the blend takes for this county and race.

  - name: child_woman_ratios
    description: >
      Children aged 0-4 per woman aged 15-49 in households. Key: year, state_fips, race. The row five years
      after the launch is the forecast, which holds in every step. Years before a seam are restated as the
      launch's source would count them.
    constraints: [{type: primary_key, columns: [year, state_fips, race], warn_unsupported: false}]
    columns:
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: state_fips, data_type: text, description: "{{ doc('state_fips') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - name: cwr
        data_type: double
        description: The child-woman ratio.
      - name: rule
        data_type: text
        description: >
          observed; or fitted; or, for the last value carried on, constant, too_short (under four points) or
          fit_failed.

  - name: adjustment_steps
    description: >
      What the macros and exports need to show an adjustment in its own year and at its own ages: the difference from
      the base scenario within five years of each row, and in all years for known single ages and group quarters. For the
      whole difference, subtract the two scenarios instead. Its rows are parts to be summed, and have no key.
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: age, data_type: integer, description: "Their single age; null for those who leave or move with no ages given."}
      - {name: earlier_year, data_type: integer, description: "These people count from nothing in this year to full in year."}
      - {name: later_year, data_type: integer, description: "By this year, the next step's rows have taken their place."}
      - {name: is_group_quarters, data_type: boolean, description: "Whether they live in group quarters."}
      - {name: headship_rate, data_type: double, description: "Households for each of them; null without households/."}
      - {name: people, data_type: double, description: "More people than in the base; negative if fewer."}

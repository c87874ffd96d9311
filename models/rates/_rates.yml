models:
  - name: age_patterns
    description: >
      How each five-year age group divides into single ages, where the history has single ages. Rows of the sex All
      describe a whole county and serve every year. The other rows serve only the launch year. The stored macros of ages
      read this table. Key: county_fips, race, sex, age.
    constraints: [{type: primary_key, columns: [county_fips, race, sex, age], warn_unsupported: false}]
    columns:
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: year, data_type: integer, description: "The year in which the single ages were observed."}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "Male, Female or All."}
      - {name: age, data_type: integer, description: "The age in whole years, under 85."}
      - {name: share, data_type: double, description: "The age's share of its five-year group, from 0 to 1."}
      - name: cohort_size
        data_type: double
        description: >
          The age's share of its five-year group, as a multiple of the share that a smooth curve gives. The cohort keeps
          this multiple as it grows older. Null unless sex is All, and null at ages 15 to 29, where the share stays at
          its age.

  - name: death_rates
    description: >
      The nation's death rates, which the ensemble, what-ifs and components of change all use, before a county or a
      scenario scales them. Key: year, sex, age_start.
    constraints: [{type: primary_key, columns: [year, sex, age_start], warn_unsupported: false}]
    columns:
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: sex, data_type: text, description: "Male, Female, or All for both sexes, mixed as in the launch year."}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: rate, data_type: double, description: "Deaths a year for each person."}

  - name: household_rates
    description: >
      The headship rates from which the main projection's households follow. Key: county_fips, age_start.
    constraints: [{type: primary_key, columns: [county_fips, age_start], warn_unsupported: false}]
    columns:
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: count_year, data_type: integer, description: "The year of the county's latest count of households."}
      - name: in_group_quarters
        data_type: double
        description: >
          The people of this age who live in group quarters, and so head no household.
      - name: rate
        data_type: double
        description: >
          Households for each person of this age who lives outside group quarters, in count_year.
      - {name: householder_age_start, data_type: integer, description: "The youngest age in the householder's age group."}
      - name: householder_ages
        data_type: text
        description: >
          The householder's age group, from 15-24 to 85+, as the Census Bureau has them.

  - name: measure_rates
    description: >
      Each measure's rates in the years that have any, before they are scaled to a county's count. Rates lie on a
      straight line between those years, and hold outside them. Key: measure, rate_area, race, sex, age_start, year.
    constraints: [{type: primary_key, columns: [measure, rate_area, race, sex, age_start, year], warn_unsupported: false}]
    columns:
      - {name: measure, data_type: text, description: "{{ doc('measure') }}"}
      - {name: rate_area, data_type: text, description: "The places whose rates apply, narrowest first, such as 20161 20 All."}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: year, data_type: integer, description: "The year of the rates; the launch year if they have none."}
      - {name: earlier_year, data_type: integer, description: "The previous year that has rates, if any."}
      - {name: later_year, data_type: integer, description: "The next year that has rates, if any."}
      - {name: rate_0, data_type: double, description: "The rate at the first age of the five-year group."}
      - {name: rate_1, data_type: double, description: "The rate at the second age of the five-year group."}
      - {name: rate_2, data_type: double, description: "The rate at the third age of the five-year group."}
      - {name: rate_3, data_type: double, description: "The rate at the fourth age of the five-year group."}
      - {name: rate_4, data_type: double, description: "The rate at the fifth age of the five-year group."}
      - name: is_divided
        data_type: boolean
        description: >
          Whether the five single ages of the age group differ in their rates.

  - name: measure_counties
    description: "What each county's measure rests on, and what is known of its error. Key: measure, county_fips."
    constraints: [{type: primary_key, columns: [measure, county_fips], warn_unsupported: false}]
    columns:
      - {name: measure, data_type: text, description: "{{ doc('measure') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - name: rate_of
        data_type: text
        description: >
          What the rates apply to: people, people_in_households or households.
      - {name: rate_area, data_type: text, description: "The places whose rates apply, narrowest first, such as 20161 20 All."}
      - name: count_year
        data_type: integer
        description: >
          The year of the count that the county's rates are scaled to meet; null without a count.
      - name: is_states_count
        data_type: boolean
        description: >
          Whether the count that the rates are scaled to meet is the state's, and not the county's own.
      - name: scale
        data_type: double
        description: >
          What the county's rates are multiplied by, so that the measure meets its count.
      - name: tied_year
        data_type: integer
        description: >
          The year from which the rates' error grows: the year of the count, or else the launch year.
      - name: level_width
        data_type: double
        description: >
          How far off the measure's size may be, as a logarithm (0.05 is about 5%). It is 0 with a count, and null if
          unknown.
      - name: width_after_ten_years
        data_type: double
        description: >
          The rates' own error ten years from tied_year, as a logarithm (0.05 is about 5%). Null if unknown.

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
      The people who live in group quarters in the launch year, whom the projections hold constant. Key: county_fips,
      race, sex, age_start.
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
      The observed five-year changes of each cohort's household population, up to the launch year. The year and the age
      are those at the end of the five years, so there is no age 0. Breaks in series are removed, and an older source's
      differences are scaled to the launch year's source. Key: year, county_fips, race, sex, age_start.
    constraints: [{type: primary_key, columns: [year, county_fips, race, sex, age_start], warn_unsupported: false}]
    columns:
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - name: ccr
        data_type: double
        description: The cohort-change ratio; zero where the cohort began with less than half a person.
      - name: ccd
        data_type: double
        description: The cohort-change difference, in people.

  - name: cohort_change_forecasts
    description: >
      The cohort-change ratios and differences that the methods ccr, ccd and blend apply in every step. The age is that
      at the end of the step. Key: county_fips, race, sex, age_start.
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
          How the cohort-change ratio was forecast: fitted; or, where the last observed value was carried on, constant,
          too_short (under four points) or fit_failed.
      - name: ccd
        data_type: double
        description: The forecast cohort-change difference, in people.
      - name: ccd_rule
        data_type: text
        description: >
          How the cohort-change difference was forecast: fitted; or, where the last observed value was carried on,
          constant, too_short (under four points) or fit_failed.
      - name: blend_uses
        data_type: text
        description: "Which of ccr and ccd the method blend takes for this county and race."

  - name: child_woman_ratios
    description: >
      Children aged 0-4 per woman aged 15-49 in households. The row five years after the launch is the forecast, which
      holds in every step. Years before a break in series are restated as the launch year's source would count them.
      Key: year, state_fips, race.
    constraints: [{type: primary_key, columns: [year, state_fips, race], warn_unsupported: false}]
    columns:
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: state_fips, data_type: text, description: "{{ doc('state_fips') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - name: cwr
        data_type: double
        description: "The child-woman ratio: children aged 0-4 per woman aged 15-49."
      - name: rule
        data_type: text
        description: >
          Where the ratio comes from: observed; or, for the forecast, fitted; or, where the last observed value was
          carried on, constant, too_short (under four points) or fit_failed.

  - name: adjustment_steps
    description: >
      What the stored macros and exports need to show a what-if in its own year and at its own ages. It holds the
      difference from the base scenario within five years of each adjustment, and in all years for known single ages and
      for group quarters. For the whole difference, subtract the two scenarios instead. The rows are parts to be summed,
      and have no key.
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - name: age
        data_type: integer
        description: >
          The single age of the people; null for those who leave or move with no ages given.
      - name: earlier_year
        data_type: integer
        description: >
          The year in which the row's people count for nothing, before they count in full in `year`.
      - name: later_year
        data_type: integer
        description: >
          The year by which the next step's rows have taken the place of this row.
      - {name: is_group_quarters, data_type: boolean, description: "Whether the row's people live in group quarters."}
      - name: headship_rate
        data_type: double
        description: >
          Households for each of the row's people; null if households/ has no counts.
      - name: people
        data_type: double
        description: >
          How many more people there are than in the base scenario; negative if fewer.

models:
  - name: age_patterns
    description: >
      How each five-year age group divided into single years of age when they were last observed. Rows whose sex is All
      describe a whole county. The other rows give the launch year its own single ages in the stored macros, such as
      marts.single_ages. The table is empty if the population files have no single ages. Key: county_fips, race, sex,
      age.
    constraints: [{type: primary_key, columns: [county_fips, race, sex, age], warn_unsupported: false}]
    columns:
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: year, data_type: integer, description: "The year in which the single ages were observed."}
      - name: race
        data_type: text
        description: "The race, as in marts.projections, or All in the rows that describe a whole county."
      - name: sex
        data_type: text
        description: "The sex: Male, Female, or All in the rows that describe a whole county."
      - {name: age, data_type: integer, description: "The age in whole years, under 85."}
      - name: share
        data_type: double
        description: "This single age's share of its five-year age group, from 0 to 1."
      - name: cohort_size
        data_type: double
        description: >
          The size of the cohort that was this age, as a multiple of the average of the five cohorts in its age group,
          after allowing for the county's age profile. A cohort that is 20% larger has 1.2. Null unless sex is All.
          The split into single ages does not read this column, but the cohort_size of rates.age_profiles.

  - name: age_profiles
    description: >
      Each county's age profile and the sizes of its cohorts. The stored macros, such as marts.single_ages, divide a
      five-year age group in proportion to the profile at each age times the size of the cohort that is then that age.
      Key: county_fips, age.
    constraints: [{type: primary_key, columns: [county_fips, age], warn_unsupported: false}]
    columns:
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - name: year
        data_type: integer
        description: "The year in which the cohorts were measured: the last with single ages, or else the launch year."
      - {name: age, data_type: integer, description: "The age in whole years, under 85."}
      - name: is_observed
        data_type: boolean
        description: >
          True if the population files have the county's single ages. Otherwise they were estimated from its five-year
          age groups.
      - name: profile
        data_type: double
        description: >
          The people that a cohort of size 1 has at this age, as it passes through the county. It rises where people
          move in, as they do to a college, and falls where they leave or die.
      - name: cohort_size
        data_type: double
        description: >
          The size of the cohort that was this age in the row's year: its people, divided by the age profile at this
          age. The county's three youngest cohorts average 1.

  - name: later_cohorts
    description: >
      The size of each cohort born after the launch, by which the stored macros, such as marts.single_ages, divide
      five-year age groups. Key: method, scenario, county_fips.
    constraints: [{type: primary_key, columns: [method, scenario, county_fips], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: launch_year, data_type: integer, description: "The year from which the projection starts."}
      - name: cohort_sizes
        data_type: "float[]"
        description: >
          The size of the cohort born in each year, in order from the year after the launch. It is the scenario's births
          in that year, divided by the births of past trends in the year after the launch.

  - name: earlier_born_factors
    description: >
      The factors that keep an assumed fertility from changing the single ages of people born by the launch. There is
      one for each age group that has people born both before and after the launch, in the scenarios that rest on
      assumptions. The table is empty unless the launch year is a multiple of five. Key: method, scenario, year,
      county_fips, race, sex.
    constraints:
      - {type: primary_key, columns: [method, scenario, year, county_fips, race, sex], warn_unsupported: false}
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - name: factor
        data_type: float
        description: >
          The group's people times this factor are the people that it would have had with the births of past trends.
          The ages of those born by the launch are counted from that number.

  - name: death_rates
    description: >
      The nation's death rates by year, sex and age group, before they are scaled for a state, a county or a scenario.
      The ensemble, the what-ifs and the components of change all use these rates. Key: year, sex, age_start.
    constraints: [{type: primary_key, columns: [year, sex, age_start], warn_unsupported: false}]
    columns:
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - name: sex
        data_type: text
        description: "The sex: Male, Female or All. All combines the two sexes in their proportions of the launch year."
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: rate, data_type: double, description: "The death rate, in deaths per person per year."}

  - name: state_death_patterns
    description: >
      How each state's death rates differ from the nation's by sex and age group. A county's death rate is the rate in
      rates.death_rates, times this ratio, times a multiple of the county's own. Key: state_fips, sex, age_start.
    constraints: [{type: primary_key, columns: [state_fips, sex, age_start], warn_unsupported: false}]
    columns:
      - {name: state_fips, data_type: text, description: "{{ doc('state_fips') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - name: ratio
        data_type: double
        description: >
          The state's death rate at this sex and age as a multiple of the nation's, once the state's level at all ages
          is taken out. So a state's ratios average 1, when they are weighted by deaths.
      - name: state_level
        data_type: double
        description: >
          The state's death rates at all ages as a multiple of the nation's, in the source of the ratios. Only a county
          that has no counts of deaths takes this level.
      - name: source
        data_type: text
        description: >
          Where the ratio comes from: given (the state's own rates in components/), typical (the state's rates of 2023,
          which come with countycast), history (the survival in the state's population history) or nation (none of
          those).

  - name: household_rates
    description: >
      Each county's headship rates, which turn the projected population into households. A headship rate is the share of
      people of an age who head a household. Backtests use other rates. Key: county_fips, age_start.
    constraints: [{type: primary_key, columns: [county_fips, age_start], warn_unsupported: false}]
    columns:
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: count_year, data_type: integer, description: "The year of the county's latest count of households."}
      - name: in_group_quarters
        data_type: double
        description: >
          The number of people in this age group who live in group quarters in the launch year, and so head no
          household.
      - name: rate
        data_type: double
        description: >
          The headship rate in count_year: households per person in this age group, leaving out the people in group
          quarters.
      - name: householder_age_start
        data_type: integer
        description: >
          The first age of the householder's age group in marts.county_household_ages, such as 15 for 15-24. Null for
          children under 15.
      - name: householder_ages
        data_type: text
        description: >
          The householder's age group in marts.county_household_ages. These are the Census Bureau's groups, from 15-24
          to 85+. Null for children under 15.

  - name: measure_rates
    description: >
      The rates of each measure, such as the labor force, before they are scaled to a county's count. Only the years
      that were given rates have rows. Rates are interpolated on a straight line between those years, and are constant
      before the first and after the last. Key: measure, rate_area, race, sex, age_start, year.
    constraints: [{type: primary_key, columns: [measure, rate_area, race, sex, age_start, year], warn_unsupported: false}]
    columns:
      - {name: measure, data_type: text, description: "{{ doc('measure') }}"}
      - {name: rate_area, data_type: text, description: "{{ doc('rate_area') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - name: year
        data_type: integer
        description: "The year of the rates. Rates that were given with no year have the launch year."
      - name: earlier_year
        data_type: integer
        description: "The previous year that has rates. Null in the first such year."
      - {name: later_year, data_type: integer, description: "The next year that has rates. Null in the last such year."}
      - name: rate_0
        data_type: double
        description: "The measure's rate at the age age_start, per person or household, such as 0.8 workers per person."
      - name: rate_1
        data_type: double
        description: "The measure's rate at the age age_start + 1, per person or household."
      - name: rate_2
        data_type: double
        description: "The measure's rate at the age age_start + 2, per person or household."
      - name: rate_3
        data_type: double
        description: "The measure's rate at the age age_start + 3, per person or household."
      - name: rate_4
        data_type: double
        description: "The measure's rate at the age age_start + 4, per person or household."
      - name: is_divided
        data_type: boolean
        description: "True if the five single ages of the age group do not all have the same rate."

  - name: measure_counties
    description: >
      Which rates and which count each county's measure uses, and what is known of the rates' error. A county that has
      no rates for a measure has no row. Key: measure, county_fips.
    constraints: [{type: primary_key, columns: [measure, county_fips], warn_unsupported: false}]
    columns:
      - {name: measure, data_type: text, description: "{{ doc('measure') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - name: rate_of
        data_type: text
        description: >
          What the measure's rates are multiplied by: people, people_in_households, noninstitutional_civilians or
          households.
      - {name: rate_area, data_type: text, description: "{{ doc('rate_area') }}"}
      - name: count_year
        data_type: integer
        description: >
          The year of the observed count that the county's rates are scaled to meet. Null if there is no count.
      - name: is_states_count
        data_type: boolean
        description: >
          True if the rates are scaled to meet the state's count, and false if they meet the county's own count. Null if
          there is no count.
      - name: scale
        data_type: double
        description: >
          The factor by which the county's rates are multiplied, so that the measure meets its observed count. If the
          rates give 1,000 workers and the count is 1,100, the scale is 1.1. It is 1 if there is no count.
      - name: tied_year
        data_type: integer
        description: >
          The year from which the error of the rates grows. It is the year of the observed count, or the launch year if
          there is no count.
      - name: level_width
        data_type: double
        description: >
          How far off the measure may already be in tied_year, as a logarithm (0.05 is about 5%). It is 0 if there is an
          observed count. Null if this error is unknown, and the measure's 80% range then leaves it out.
      - name: width_after_ten_years
        data_type: double
        description: >
          How far the rates may drift in the ten years from tied_year, as a logarithm (0.05 is about 5%). Null if this
          error is unknown, and the measure's 80% range then leaves it out.

  - name: unraked_counties
    description: >
      The counties whose population under a scenario is computed separately, as for a county's own control total,
      assumptions or a what-if. Any other county is raked: its projection on past trends is multiplied by its state's
      factors for each race, sex and age group. The report reads this table. Key: method, scenario, county_fips.
    constraints: [{type: primary_key, columns: [method, scenario, county_fips], warn_unsupported: false}]
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "{{ doc('scenario') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}

  - name: group_quarters
    description: >
      The people who live in group quarters, such as dormitories, prisons, barracks and nursing homes, in the launch
      year. The projections hold these people constant. Key: county_fips, race, sex, age_start.
    constraints: [{type: primary_key, columns: [county_fips, race, sex, age_start], warn_unsupported: false}]
    columns:
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - name: population
        data_type: double
        description: "The number of people who live in group quarters, not rounded."
      - name: in_institutions_or_barracks
        data_type: double
        description: >
          The number of people who are known to live in prisons, nursing homes, other institutions or military
          quarters, and so are not in the civilian labor force. It is 0 where no table gives types.

  - name: group_quarters_types
    description: >
      The people who live in group quarters in the launch year, by type of group quarters and for all races together.
      Only rows that have people are listed. Key: county_fips, sex, age_start, quarters_type.
    constraints: [{type: primary_key, columns: [county_fips, sex, age_start, quarters_type], warn_unsupported: false}]
    columns:
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - name: quarters_type
        data_type: text
        description: >
          The type of group quarters: prison, juvenile, nursing, other_institution, college, military or other. It is
          unknown where no table gives a type.
      - name: population
        data_type: double
        description: "The number of people who live in this type of group quarters, not rounded."

  - name: cohort_change_history
    description: >
      How each cohort's household population changed over each past five years, up to the launch year. A cohort is the
      people born in the same years. The year and the age are those at the end of the five years, so ages 0 to 4 have no
      rows. Breaks in series are removed, and differences from an older source are scaled to match the launch year's
      source. Key: year, county_fips, race, sex, age_start.
    constraints: [{type: primary_key, columns: [year, county_fips, race, sex, age_start], warn_unsupported: false}]
    columns:
      - {name: year, data_type: integer, description: "The year in which the five years end, on July 1."}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('cohort_end_age') }}"}
      - name: ccr
        data_type: double
        description: >
          The cohort-change ratio: the cohort's household population divided by its household population five years
          before. It is zero if the cohort began with less than half a person.
      - name: ccd
        data_type: double
        description: >
          The cohort-change difference, in people: the cohort's household population minus its household population five
          years before.

  - name: cohort_change_forecasts
    description: >
      The cohort-change ratios and differences that the methods ccr, ccd and blend apply in every five-year step. The
      age is the cohort's age at the end of the step, so ages 0 to 4 have no rows. Key: county_fips, race, sex,
      age_start.
    constraints: [{type: primary_key, columns: [county_fips, race, sex, age_start], warn_unsupported: false}]
    columns:
      - {name: launch_year, data_type: integer, description: "{{ doc('launch_year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('cohort_end_age') }}"}
      - name: ccr
        data_type: double
        description: >
          The forecast cohort-change ratio: the factor by which the cohort's household population is multiplied in each
          five-year step.
        data_tests: [finite_and_not_negative]
      - name: ccr_rule
        data_type: text
        description: >
          How the cohort-change ratio was forecast. The value fitted means that a time-series model was fitted. Any
          other value says why the last observed ratio was used instead: constant (the series never changed), too_short
          (it has under four points) or fit_failed.
      - name: ccd
        data_type: double
        description: >
          The forecast cohort-change difference: the number of people added to the cohort's household population in each
          five-year step. It is negative for a loss.
      - name: ccd_rule
        data_type: text
        description: >
          How the cohort-change difference was forecast. The value fitted means that a time-series model was fitted. Any
          other value says why the last observed difference was used instead: constant (the series never changed),
          too_short (it has under four points) or fit_failed.
      - name: blend_uses
        data_type: text
        description: "Whether the method blend uses the ratios (ccr) or the differences (ccd) for this county and race."

  - name: child_woman_ratios
    description: >
      The child-woman ratios from which the methods ccr, ccd and blend project children under 5. The row five years
      after the launch year is the forecast, which applies in every step. The other rows are observed. Years before a
      break in series are restated as the launch year's source would have counted them. Key: year, state_fips, race.
    constraints: [{type: primary_key, columns: [year, state_fips, race], warn_unsupported: false}]
    columns:
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: state_fips, data_type: text, description: "{{ doc('state_fips') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - name: cwr
        data_type: double
        description: "The child-woman ratio: children aged 0 to 4 per woman aged 15 to 49, in the household population."
      - name: rule
        data_type: text
        description: >
          Where the child-woman ratio comes from. A past year has the value observed. The forecast has the value fitted
          if a time-series model was fitted. Any other value says why the last observed ratio was used instead: constant
          (the series never changed), too_short (it has under four points) or fit_failed.

  - name: adjustment_steps
    description: >
      Working figures that let the stored macros and the exports show a what-if in its own year and at its own ages. The
      table has only part of a what-if's difference from its base scenario: the years within five years of each
      adjustment, and all years for people of known single ages or in group quarters. For the whole difference, subtract
      the two scenarios in marts.projections instead. The rows are parts to be summed, and there is no key.
    columns:
      - {name: method, data_type: text, description: "{{ doc('method') }}"}
      - {name: scenario, data_type: text, description: "The name of the what-if. Filter to one what-if before you sum."}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: county_fips, data_type: text, description: "{{ doc('county_fips') }}"}
      - {name: race, data_type: text, description: "{{ doc('race') }}"}
      - {name: sex, data_type: text, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - name: age
        data_type: integer
        description: "The people's single year of age. Null for people who leave or move with no ages given."
      - name: earlier_year
        data_type: integer
        description: >
          The year after which this row's people start to count, when a year is interpolated. They count as zero in
          earlier_year, and in full in the row's own year. Null in the launch year.
      - name: later_year
        data_type: integer
        description: >
          The year by which this row's people stop counting, when a year is interpolated. They count in full in the
          row's own year, and as zero in later_year, when the next step's rows have replaced them.
      - name: is_group_quarters
        data_type: boolean
        description: "True if the row's people live in group quarters, such as dormitories or prisons."
      - name: headship_rate
        data_type: double
        description: >
          Households per person, for the row's people. It is 0 for people in group quarters. For other people, it is
          null if households/ has no count of households.
      - name: people
        data_type: double
        description: >
          How many more people the what-if has than its base scenario. It is negative if the what-if has fewer.
      - name: institution_share
        data_type: double
        description: >
          The share of the row's people who joined or left an institution or barracks, and so are no gain or loss to the
          civilian labor force.

unit_tests:
  - name: a_mixed_group_is_restored_to_the_births_of_past_trends
    description: >
      The girls' group was as on past trends before it was mixed, and the older group has since risen 2% above past
      trends. So the usual people are 510, against 400. The boys' group would go from 10 to 50 on past trends, which is
      held to 14. The what-if has its base's factors.
    model: earlier_born_factors
    given:
      - input: ref('mixed_groups')
        format: csv
        rows: |
          method,scenario,year,county_race_id,sex,age_start,years_mixed,mixed_group,older_group
          ensemble,uncontrolled,2020,1,Female,0,0,520,600
          ensemble,uncontrolled,2022,1,Female,0,2,500,600
          ensemble,Low,2020,1,Female,0,0,520,600
          ensemble,Low,2022,1,Female,0,2,400,612
          ensemble,uncontrolled,2020,1,Male,0,0,10,0
          ensemble,uncontrolled,2022,1,Male,0,2,50,0
          ensemble,Low,2020,1,Male,0,0,10,0
          ensemble,Low,2022,1,Male,0,2,28,0
      - {input: ref('county_races'), rows: [{county_race_id: 1, county_fips: "91001", race: All}]}
      - input: ref('scenario_runs')
        rows:
          - {method: ensemble, scenario: Low, base_scenario: Low}
          - {method: ensemble, scenario: Factory, base_scenario: Low}
    expect:
      format: csv
      rows: |
        scenario,year,sex,factor
        Low,2022,Female,1.275
        Low,2022,Male,0.5
        Factory,2022,Female,1.275
        Factory,2022,Male,0.5

  - name: a_later_cohorts_size_is_its_births_over_the_first_births_of_past_trends
    description: Past trends have 100 births a year, and Low has 50.
    model: later_cohorts
    given:
      - input: ref('place_components')
        format: csv
        rows: |
          method,scenario,level,area,year,years,births
          ensemble,uncontrolled,county,91001,2025,2,200
          ensemble,Low,county,91001,2025,2,100
      - {input: ref('scenario_runs'), rows: [{method: ensemble, scenario: Low, base_scenario: Low}]}
      - {input: ref('timeline'), rows: [{launch_year: 2023}]}
    expect:
      format: sql
      rows: |
        select 'ensemble' as method, 'Low' as scenario, '91001' as county_fips, 2023 as launch_year,
            [0.5, 0.5]::float[] as cohort_sizes

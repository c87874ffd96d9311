# A finding is a note or a warning that a build gives its user. Each file in this folder looks for one kind of finding,
# and returns no rows if it has nothing to say. The files are ephemeral models: dbt builds no table for them, and
# models/marts/cautions.sql gathers them all in one query.
#
# Each row is one finding, with these columns:
#   check_name      The kind of finding. It is the file's name, unless the model's description says otherwise.
#   severity        'warning' for something to check before the figures are quoted, or 'info' for a note of what was
#                   assumed. Only a failed expectation can be an 'error', which stops the build.
#   detail          What the user reads: what happened, why it matters and what to do, in a few whole sentences.
#   concerns        The places, methods and scenarios that the finding is about, as a list made with the macro
#                   `concern`. Each becomes a row of marts.cautions. A finding on the whole build may leave this out.
#   is_in_own_file  Whether the finding points to one of the user's own tables. A finding that never does may leave
#                   this out.
#
# A message names places as the model place_labels does, and names the worst case first, with the macro first_few.
#
# To add a finding, list its model in cautions.sql, and its check_name in seeds/check_kinds.csv and docs/checks.md.

models:
  - name: absent_cells
    description: >-
      Warns that a population table has no rows for some cells, which then count as zero. One row, or none.
  - name: adjusted_scenario
    description: >-
      Notes how many people each what-if adds, removes and moves. One row for each what-if.
  - name: adjustment_skipped
    description: >-
      Warns of adjustments that are not applied, because they lie outside the build's years, states, scenarios or
      methods. One row for each what-if and reason.
  - name: area_skipped
    description: >-
      Warns of the user's areas that are left out, because the build lacks some of their counties or has other borders.
      One row for each file and reason.
  - name: assumption_skipped
    description: >-
      Reports the rows of assumptions that are not applied, with the remedy. One row for each scenario and reason.
  - name: assumption_unusual
    description: >-
      Warns of assumed figures that are far outside their place's experience, or suspiciously small for it. One row for
      each scenario, assumption and kind of doubt.
  - name: backtest_one_sided
    description: >-
      Warns of states where most counties ended on one side of their 80% ranges in the latest backtests. One row for
      each method.
  - name: backtest_skipped
    description: >-
      Notes the launch years from which a method has no backtest, for lack of an input. One row for each method and
      missing input.
  - name: calibration
    description: >-
      Says which national projection cohort_component is calibrated to, and warns if the main launch has none. One row
      for each national projection or lack of one, with the main launch apart.
  - name: children_leap
    description: >-
      Warns of counties whose children under five change sharply in the blend's first step. One row, or none.
  - name: college_ages_not_split
    description: >-
      Cautions that ages 15 to 24 cannot be split well in college counties whose files have no single ages. One row, or
      none.
  - name: components_assumed
    description: >-
      Notes which death rates the published components of change follow, and which counties lack their own counts of
      births or deaths. One row, or none.
  - name: control_codes_shared
    description: >-
      Warns of county controls that are on other borders than the history, and so are divided among counties. One row
      for each file.
  - name: control_covers_some_states
    description: >-
      Warns of scenarios that control only some states, and leave the others on past trends. One row for each file and
      number of states covered.
  - name: control_ends_early
    description: >-
      Warns of controls that end before the horizon, and so end their scenario early. One row for each file and last
      year.
  - name: control_jump
    description: >-
      Warns of control totals that jump from one of their years to the next, as a dropped or an extra digit would make
      them. One row for each file and scenario.
  - name: control_leap
    description: >-
      Reports how far controls lie from the launch population. The check_name is control_leap, or controls_rebased for
      rebased controls. One row for each check_name, with the user's own files apart.
  - name: age_ranges_failed
    description: >-
      Warns that the 80% ranges of some ages held far too seldom in a method's latest backtest. One row for each method.
  - name: average_omits_residual
    description: >-
      Warns that an average of past migration leaves out a large change that the reported events do not explain. One row
      for the stated averages, and one for the default average.
  - name: components_shared
    description: >-
      Warns that counties' observed births, deaths and migration were shared out from other borders. One row for each
      state and way of sharing.
  - name: impossible_rates
    description: >-
      Warns of counties whose projected fertility, life expectancy, growth or ages are impossible. One row for each
      method and check_name.
  - name: control_on_base
    description: >-
      Notes that a scenario's controls start from a base scenario, and warns if that base ends first. One row for each
      such scenario.
  - name: control_race_unused
    description: >-
      Warns of controls that have other race groups than the history, and so are summed over races. One row for each
      file.
  - name: control_skipped
    description: >-
      Warns of controls that are not applied, because they do not fit the history. One row for each file and cause.
  - name: control_starts_late
    description: >-
      Notes the controls that start after the first step, so that earlier years are interpolated. One row for each file
      and first year.
  - name: control_superseded
    description: >-
      Notes the SSPs that are set aside for a newer release. One row for each older file and the file that replaces it.
  - name: control_unbelievable
    description: >-
      Warns of county controls that are zero, or too far from the launch population to be meant. One row for each file
      and scenario.
  - name: county_births_end_early
    description: >-
      Warns that the county births that cohort_component uses end before the launch year. One row, or none.
  - name: county_controls
    description: >-
      Notes that a scenario controls single counties, and says what becomes of the other counties. One row for each such
      scenario.
  - name: county_without_zone
    description: >-
      Reports the counties that the crosswalk of commuting zones lacks. One row for those that take a related county's
      zone, and one for those left unassigned.
  - name: domestic_migration_unbalanced
    description: >-
      Warns of assumed domestic migration that does not sum to about zero over the nation. One row for each scenario.
  - name: ensemble_runs_low
    description: >-
      Notes the fast-growing states for which the ensemble may project too little growth. One row for each method that
      runs low in booms.
  - name: failed_expectations
    description: >-
      Reports the expectations that the input data fail, each under its own check_name. One row for each expectation,
      with the user's own files apart.
  - name: flows_shared
    description: >-
      Warns that a what-if moves people by migration flows that are on other borders than the history. One row, or none.
  - name: forecast_fallback
    description: >-
      Warns of series of rates that could not be forecast, and so keep their last value. One row for each cause.
  - name: group_quarters_held
    description: >-
      Notes how many people the main projection holds constant in group quarters, or warns that it has no table of them.
      The check_name is group_quarters. Always one row.
  - name: growth_share_adjusted
    description: >-
      Warns that growth_share capped its additivity factor, or stopped a county at zero people. One row, or none.
  - name: growth_share_baseline
    description: >-
      Notes that growth_share scales its scenarios from a baseline other than SSP2. One row, or none.
  - name: households_counted
    description: >-
      Says which counts the projected households are scaled to, in one row for each year, and which counts are not used,
      in one row for each file and year. One more row, with the check_name households_missing, names any counties that
      have no count.
  - name: households_doubtful
    description: >-
      Warns of counts of households that are odd for their population, on other borders than the history, or at odds
      with another count. One row for each kind of doubt in a file, or in a pair of files and year.
  - name: implausible_ageing
    description: >-
      Warns of methods in which over a third of the people come to be 65 and over on past trends. One row for each
      method.
  - name: institutions_unknown
    description: >-
      Notes that a measure of noninstitutional civilians was applied to everyone, in counties whose types of group
      quarters are not known. One row for each such measure.
  - name: later_rates_unused
    description: >-
      Reports birth and death rates of years after the launch that the projection does not follow. One row for each file
      and event.
  - name: made_up_data
    description: >-
      Warns that an input file is marked as made up. One row, or none.
  - name: measure_count_doubtful
    description: >-
      Warns of a measure's counts that exceed the people whom its rates cover, or lie far from what the rates predict.
      The check_name is measure_counted. One row for each measure and kind of doubt.
  - name: measure_count_unused
    description: >-
      Reports a measure's counts that are not used, with the reason. The check_name is measure_counted. One row for each
      measure and reason, with harmless cases apart.
  - name: measure_counted
    description: >-
      Notes the counts that a measure's rates are scaled to meet. One row for each measure and year.
  - name: measure_error
    description: >-
      Notes whether a measure's 80% ranges allow for error in its rates. One row for each measure.
  - name: measure_exceeds_people
    description: >-
      Warns of measures that come to more than the people, or households, of whom they are a share. One row for each
      measure.
  - name: measure_incomplete
    description: >-
      Reports the races, sexes and ages that count as zero in a measure, for lack of a rate. A measure has one warning
      if its rates have gaps, and one note if they are for one sex only.
  - name: measure_level
    description: >-
      Reports the counties where no count of their own sets a measure's level, and how far off the level may be. One row
      for each measure and kind of lack.
  - name: measure_missing
    description: >-
      Warns of counties for which a measure has no rates, and so no results. One row for each measure.
  - name: method_skipped
    description: >-
      Notes the default methods that are left out for lack of an input. One row for each method.
  - name: migration_as_remainder
    description: >-
      Notes the states whose past net migration is estimated as the remainder of population change. One row, or none.
  - name: migration_beyond_observed
    description: >-
      Reports the states, and the whole build, where a projection needs much more net migration than the average of the
      last ten years. One row for each method and scenario.
  - name: national_outlook
    description: >-
      Notes how far each method's nation on past trends lies from the national projections in the input files. One row
      for each method and year of comparison.
  - name: no_controls
    description: >-
      Notes that the input files give no controls. One row, or none.
  - name: no_households
    description: >-
      Notes that the input files have no counts of households, so that none are projected. One row, or none.
  - name: no_intervals
    description: >-
      Warns of launches whose history is too short to give them 80% ranges. One row for each method.
  - name: no_land_area
    description: >-
      Notes the counties with no known land area, which growth_share and age_trees need for density. One row, or none.
  - name: own_controls_rebased
    description: >-
      Warns that rebasing changed the figures of the user's own controls. One row for each file.
  - name: paths_are_not_intervals
    description: >-
      Notes that the bounds of local_level are low and high projections, and not 80% ranges. One row, or none.
  - name: people_in_no_county
    description: >-
      Notes the people who are left out of the history because their code is no county's. One row for each code and
      year.
  - name: projected_rates
    description: >-
      Notes that cohort_component starts from projected birth or death rates, for lack of observed rates. One row for
      each launch year and event.
  - name: quarters_places
    description: >-
      Notes the counties and areas that have a prison, a campus or a base. One row for each of has_prison, has_campus,
      has_base, large_group_quarters, signs_of_campus and signs_of_prison that applies anywhere.
  - name: quarters_type_assumed
    description: >-
      Warns that the ages of a what-if's group quarters decided whether its people are in the labor force. One row for
      each what-if and assumption.
  - name: race_scheme
    description: >-
      Warns that the history has fewer race groups than some population file offers. One row, or none.
  - name: races_estimated
    description: >-
      Warns of years of the history whose races are estimated from the same cohorts in other years. One row for each
      span of years.
  - name: runaway_ratios
    description: >-
      Warns that the method ccr lets small groups grow without limit. One row, or none.
  - name: shared_out_counties
    description: >-
      Notes the counties whose early years are estimated from the county that they split from. One row, or none.
  - name: source_overlap
    description: >-
      Notes the population files that are replaced by others for the same states and years. One row for each pair of
      layouts.
  - name: source_seam
    description: >-
      Reports where the history passes from one source to another, the step in population there, and whether the step is
      treated as a break in series. One row for each kind of change.
  - name: students_stay
    description: >-
      Warns that a scenario with no migration gives misleading ages in college and military counties. One row for each
      such scenario.
  - name: life_expectancy_jumps
    description: >-
      Warns of a life expectancy, stated for the launch year or just after it, that differs from its place's level. One
      row for each scenario.
  - name: loss_becomes_gain
    description: >-
      Warns that the default division of migration gives a gain to counties that have steadily lost migrants. At most
      one row.
  - name: target_missed
    description: >-
      Warns of stated targets that the projection does not meet. One row for each scenario, assumption and reason.
  - name: too_few_to_leave
    description: >-
      Warns of counties that assumed out-migration nearly empties. One row for each scenario.
  - name: unused_years
    description: >-
      Warns of late years of history that only some states have, so that the build cannot launch from them. One row, or
      none.
  - name: zones_superseded
    description: >-
      Notes the crosswalks of commuting zones that are set aside for zones of another year. One row for each file.

unit_tests:
  - name: a_census_correction_counts_toward_each_average_that_it_built_up_in
    description: >-
      State 91's census of 2020 found 10,000 more people, which is 1,000 for each year since 2010. So its average of
      2011 to 2019 lacks 1,000 a year. State 92's 400 are too few for its population.
    model: average_omits_residual
    given:
      - {input: ref('place_labels'), rows: [{area: "91", launch_population: 100000}]}
      - input: ref('assumption_places')
        rows:
          - {area: "91", county_fips: "91001", place_name: Makebelieve}
          - {area: "92", county_fips: "92001", place_name: Pretendia}
      - input: ref('migration_averages_used')
        rows:
          - {scenario: Low, area: "91", first_year: 2011, last_year: 2019, is_stated: true}
          - {scenario: Low, area: "92", first_year: 2011, last_year: 2019, is_stated: true}
      - input: ref('observed_residuals')
        format: sql
        rows: |
          select
              'county' as level, area, year, 100000 as end_population, 500::double as net_migration,
              if(year = 2020, correction, 0)::double as residual
          from (values ('91001', 10000), ('92001', 400)) as counties (area, correction),
              range(2005, 2025) as years (year)
    expect:
      rows:
        - is_minor: false
          detail: >-
            From 2011 to 2020, Makebelieve gained 10,000 more people than its births, deaths and migration explain, as
            when a census corrects the estimates. Counted as migration, that would change its average of 2011 to 2019
            from 500 to 1,500 a year. The scenario "Low" leaves it out. To include it, state that figure as
            net_migration.

  - name: only_the_ages_that_failed_the_latest_backtest_are_named
    description: >-
      Of 20 counties, the range held in 11 at 65+ and in 16 at 20-64, from 2019. It held in 5 at 85+, and in none from
      2014, which is not the latest launch.
    model: age_ranges_failed
    given:
      - {input: ref('method_traits'), rows: [{method: blend, learns_intervals: true}]}
      - input: ref('backtest_bands')
        format: sql
        rows: |
          select
              'blend' as method, launch_year, 2024 as year, band, 'county' as level, actual, 1 as lower_80, upper_80
          from
              (values (2019, '65+', 11), (2019, '20-64', 16), (2014, '20-64', 0))
                  as bands (launch_year, band, upper_80),
              range(1, 21) as counties (actual)
      - input: ref('backtest_places')
        format: sql
        rows: |
          select
              'blend' as method, 2019 as launch_year, 2024 as year, 'county_age' as level, '85' as part,
              range as actual, 1 as lower_80, 5 as upper_80
          from range(1, 21)
    expect:
      rows:
        - detail: >-
            In the backtest from 2019 to 2024, the 80% ranges of the blend method held in too few counties: 25% at ages
            85+ and 55% at ages 65+. Allow for more error at those ages than the ranges show.

  - name: controls_skipped_for_one_reason_share_a_finding
    description: >-
      Controls of one file that are skipped for one cause make one finding, with the figures of the one that is furthest
      from the history.
    model: control_skipped
    given:
      - {input: ref('place_labels'), rows: [{area: "20", place_name: Kansas}]}
      - input: ref('control_notes')
        format: csv
        rows: |
          file_name,scenario,area,is_applied,is_national,skip_cause,control_population,history_population,reason_skipped
          a.csv,High,All,false,false,other_area,20,100,it has 20 people
          a.csv,Low,20,false,false,other_area,10,100,it has 10 people
          a.csv,Middle,All,true,false,,100,100,
          b.csv,Away,94,false,false,no_state,10,,the history lacks that state
    expect:
      rows:
        - detail: >-
            a.csv: The control total "Low" for Kansas was skipped, because it has 10 people. Check which area the file
            covers, and whether its figures count people. The build skipped "High" for the same reason.
        - detail: >-
            b.csv: The control total "Away" for state 94 was skipped, because the history lacks that state. To use it,
            add that state to the population history and to --states.

  - name: the_counties_that_lack_the_most_rows_are_named_first
    description: >-
      Of four counties that lack rows, the three that lack the most are named in that order, each once. A tie goes by
      name. The fourth is counted in the singular.
    model: absent_cells
    given:
      - {input: ref('input_files'), rows: [{file_id: 1, file_name: a.csv, layout: population}]}
      - input: ref('place_labels')
        format: csv
        rows: |
          area,place_name
          91001,Adams
          91003,Brown
          91005,Clay
          91007,Dale
      - input: ref('spliced_counties')
        format: csv
        rows: |
          file_id,year,county_fips,source_fips,row_count
          1,2020,91001,91001,35
          1,2020,91003,91003,33
          1,2020,91005,91005,33
          1,2020,91007,91007,30
          1,2020,91009,91009,36
          1,2021,91007,91007,35
          1,2021,91009,91009,36
    expect:
      rows:
        - detail: >-
            a.csv: 14 rows are missing for some ages, sexes or races in Dale, Brown, Clay and 1 other county. A missing
            row counts as zero people, so the population may be too low. If those groups do have people, add their rows.

  - name: the_largest_counties_are_named_first
    description: A finding on three of four counties names the two with the most people, and counts the third.
    model: shared_out_counties
    given:
      - input: ref('published_counties')
        format: csv
        rows: |
          county_fips,shared_out_until
          91001,2000
          91003,2000
          91005,2000
          91007,
      - input: ref('place_labels')
        format: csv
        rows: |
          area,place_name,launch_population,counties_in_build
          91001,Adams,10,4
          91003,Brown,20,4
          91005,Clay,30,4
          91007,Dale,40,4
    expect:
      rows:
        - detail: >-
            The early population history of Clay, Brown and 1 other county is estimated, because county borders changed.
            The people of each earlier county were divided among today's counties. The column shared_out_until of
            marts.counties has the last estimated year.

  - name: future_birth_rates_are_said_to_be_unused
    description: >-
      Birth rates of a future year give a warning, and those of the launch year do not.
    model: later_rates_unused
    given:
      - {input: ref('timeline'), rows: [{launch_year: 2020}]}
      - {input: ref('given_death_rates'), rows: []}
      - {input: ref('stg_deaths'), rows: []}
      - {input: ref('stg_fertility'), rows: [{file_id: 1, year: 2020}, {file_id: 1, year: 2150}]}
      - {input: ref('input_files'), rows: [{file_id: 1, file_name: a.csv}]}
    expect:
      rows:
        - severity: warning
          detail: >-
            a.csv: The birth rates for 2150 are not used, because they come after the launch year. To set future
            fertility, state a total_fertility_rate in assumptions/.

  - name: moves_between_states_must_sum_to_zero
    description: >-
      Of 9,000 net migrants in five years, 1,000 a year are international, which leaves 800 a year domestic.
    model: domestic_migration_unbalanced
    given:
      - input: ref('observed_county_migration')
        rows:
          - {county_fips: "91001", domestic_migration: 10, is_recent: true}
          - {county_fips: "92001", domestic_migration: -10, is_recent: true}
      - input: ref('applied_assumptions')
        rows: [{scenario: Even, assumption: domestic_migration}, {scenario: Odd, assumption: domestic_migration}]
      - input: ref('assumed_components')
        rows:
          - {scenario: Even, year: 2025, years: 5, migrants: 5000, international: 1000}
          - {scenario: Odd, year: 2025, years: 5, migrants: 9000, international: 1000}
    expect:
      rows:
        - detail: >-
            In the scenario "Odd", domestic migration sums to as much as 800 people a year over the whole nation. The
            sum should be zero, because everyone who moves into one county leaves another. Add a row with no state and a
            domestic_migration of 0, so that the other states make up the difference.

  - name: a_county_control_may_grow_fivefold_slowly_but_not_at_once
    description: >-
      A county control of five times the launch population gives a warning after 5 years, but not after 40. The
      warning says whether the control is used or skipped.
    model: control_unbelievable
    given:
      - {input: ref('timeline'), rows: [{launch_year: 2020}]}
      - {input: ref('county_history'), rows: [{year: 2020, county_fips: "91001", population: 1000}]}
      - {input: ref('place_labels'), rows: [{area: "91001", place_name: Adams}]}
      - input: ref('control_notes')
        format: csv
        rows: |
          scenario,area,is_applied
          Boom,91001,true
          Slow,91001,true
          Thousands,91001,false
      - input: ref('control_rows')
        format: csv
        rows: |
          file_path,scenario,area,county_fips,year,population
          a/plan.csv,Boom,91001,91001,2025,5000
          a/plan.csv,Slow,91001,91001,2060,5000
          a/plan.csv,Thousands,91001,91001,2025,1
    expect:
      rows:
        - detail: >-
            plan.csv: The control total "Boom" for Adams is 5,000 people in 2025, which is hard to believe: the county's
            population in 2020 was 1,000. The total is used as given. Check that the rows are for the right county, and
            that they count people.
        - detail: >-
            plan.csv: The control total "Thousands" for Adams is 1 person in 2025, which is hard to believe: the
            county's population in 2020 was 1,000. The total was skipped, as another warning explains. Check that the
            rows are for the right county, and that they count people.

  - name: divided_counts_and_conflicting_counts_give_warnings
    description: >-
      A count on other borders gives one warning, and a total at odds with a sum over ages gives another.
    model: households_doubtful
    given:
      - input: ref('input_files')
        rows:
          - {file_path: regions.csv, is_own_file: false}
          - {file_path: total.csv, is_own_file: false}
          - {file_path: ages.csv, is_own_file: true}
      - {input: ref('place_labels'), rows: [{area: "91001", place_name: Adams, counties_in_build: 1}]}
      - {input: ref('county_successors'), rows: [{source_fips: "91001", county_fips: "91001"}]}
      - input: ref('household_sizes')
        rows: [{file_path: regions.csv, county_fips: "91001", is_shared_out: true, sets_level: true, is_odd: false}]
      - input: ref('household_rows')
        rows:
          - {file_path: total.csv, year: 2010, county_fips: "91001", is_by_age: false, households: 900}
          - {file_path: ages.csv, year: 2010, county_fips: "91001", is_by_age: true, households: 800}
      - input: ref('counted_households')
        format: sql
        rows: |
          select 'total.csv' as file_path, 2010 as year, '91001' as county_fips, true as is_total, false as is_by_age,
              ['91001'] as source_codes, false as is_shared_out, 900 as all_ages
    expect:
      rows:
        - is_in_own_file: false
          detail: >-
            regions.csv: The counts of households have different county borders from the population history, as happens
            with Connecticut's planning regions. The counts were divided among Adams in proportion to their adults,
            which is only an estimate. If you can, give counts on the borders of the population history.
        - is_in_own_file: true
          detail: >-
            total.csv and ages.csv have different counts of households for Adams in 2010. The count in total.csv is
            used. Remove one of the counts, or make them agree.

  - name: a_dropped_digit_is_a_jump_but_a_boom_is_not
    description: >-
      In ten years a county may grow by a factor of 2 times e to the 0.3, or 2.7. Of two counties that jump, the one
      with the larger jump is quoted, although it is later.
    model: control_jump
    given:
      - {input: ref('place_labels'), rows: [{area: "91001", place_name: Adams}, {area: "91003", place_name: Brown}]}
      - input: ref('control_unbelievable')
        format: sql
        rows: |
          select [{'scenario': 'Other', 'area': '91001'}] as concerns
      - input: ref('control_notes')
        format: csv
        rows: |
          scenario,area,file_name,is_applied,is_national,launch_year,history_population
          Boom,91001,plan.csv,true,false,2020,10000
          Slip,91001,plan.csv,true,false,2020,10000
          Slip,91003,plan.csv,true,false,2020,10000
      - input: ref('control_rows')
        format: csv
        rows: |
          scenario,area,year,population
          Boom,91001,2030,26000
          Slip,91001,2050,12000
          Slip,91001,2060,1300
          Slip,91001,2070,14000
          Slip,91003,2030,30000
    expect:
      rows:
        - detail: >-
            plan.csv: The control total "Slip" for Adams goes from 12,000 people in 2050 to 1,300 in 2060. Real
            populations do not change that fast, but the totals are used as given. Check both years for a dropped or an
            extra digit. 1 other place has the same problem.

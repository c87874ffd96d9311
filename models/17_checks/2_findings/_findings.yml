models:
  - name: assumption_skipped
    description: Rows of assumptions/ that are not applied.
  - name: assumption_unusual
    description: Assumed figures that are far outside their place's experience, or suspiciously small for it.
  - name: target_missed
    description: Stated targets that the projection does not meet.
  - name: control_jump
    description: Control totals that leap from one of their years to the next.
  - name: domestic_migration_unbalanced
    description: Assumed moves between states that do not sum to zero.
  - name: later_rates_unused
    description: Birth and death rates of years after the launch that are not followed.
  - name: migration_as_remainder
    description: States whose past migration is estimated from the history.
  - name: students_stay
    description: College counties under zero migration.
  - name: too_few_to_leave
    description: Counties that an assumed loss empties.
  - name: failed_expectations
    description: "The expectations that the data fail, each under its own name."
  - name: absent_cells
    description: "Rows that a plain table lacks."
  - name: backtest_skipped
    description: "Backtests that lack an input."
  - name: calibration
    description: "What cohort_component is calibrated to."
  - name: control_covers_some_states
    description: "Scenarios that leave some states uncontrolled."
  - name: control_ends_early
    description: "Controls that end before the horizon."
  - name: control_leap
    description: "How far controls lie from the launch. Where they are rebased, it is called controls_rebased."
  - name: control_race_unused
    description: "Controls by other races than the history has."
  - name: control_skipped
    description: "Controls that do not fit the history."
  - name: control_starts_late
    description: "Controls that start after the first step."
  - name: control_superseded
    description: "SSPs set aside for a newer release."
  - name: county_births_end_early
    description: "County births that stop before the launch."
  - name: county_without_zone
    description: "Counties that the crosswalk lacks."
  - name: forecast_fallback
    description: "Series that carry their last value."
  - name: group_quarters_held
    description: "The finding group_quarters, on what the main launch holds constant."
  - name: growth_share_adjusted
    description: "Steps where growth_share met its bounds."
  - name: growth_share_baseline
    description: "A baseline other than SSP2."
  - name: made_up_data
    description: "An input is marked as made up."
  - name: control_unbelievable
    description: A county's control that is too far from its people to be meant.
  - name: households_doubtful
    description: Counts of households that are odd for their people, on other borders, or at odds with another.
  - name: measure_counted
    description: The counts that a measure is tied to.
  - name: measure_count_doubtful
    description: Counts that exceed the people whom their rates cover, or lie far from what the rates predict.
  - name: measure_count_unused
    description: Counts that set no level, and why.
  - name: measure_exceeds_people
    description: Measures that come to more than the people of whom they are a share.
  - name: measure_incomplete
    description: Races, sexes and ages that count as zero in a measure, for lack of a rate.
  - name: measure_error
    description: Whether a measure's ranges allow for its rates' own error.
  - name: measure_level
    description: The counties where no count sets a measure's level, and how far off it may be.
  - name: measure_missing
    description: The counties that a measure has no rates for.
  - name: method_skipped
    description: "Methods that lack an input."
  - name: no_controls
    description: "There are no controls."
  - name: no_intervals
    description: "Launches with too short a history for intervals."
  - name: no_land_area
    description: "Counties of unknown area."
  - name: people_in_no_county
    description: "People under a code that is no county."
  - name: projected_rates
    description: "Projected rates standing in for observed ones."
  - name: race_scheme
    description: "Races lost to a file that lacks them."
  - name: races_estimated
    description: "Years whose races are carried along cohorts."
  - name: shared_out_counties
    description: "Counties whose early years come from a parent."
  - name: source_overlap
    description: "Files that give way to others."
  - name: source_seam
    description: "Each kind of seam, with its step by race."
  - name: unused_years
    description: "Years that only some states have."
  - name: zones_superseded
    description: "A crosswalk of another delineation than the one in use."
  - name: ensemble_runs_low
    description: "States whose growth the ensemble may discount too much."
  - name: implausible_ageing
    description: "Uncontrolled methods in which over a third of the people come to be 65 and over."
  - name: paths_are_not_intervals
    description: "What the bounds of local_level are."
  - name: runaway_ratios
    description: "The danger of ccr."
  - name: county_controls
    description: "What becomes of the counties that a scenario does not control."
  - name: control_codes_shared
    description: "County controls on other borders than the history's."
  - name: adjusted_scenario
    description: "What each adjusted scenario changes."
  - name: adjustment_skipped
    description: "Adjustments outside the build's years, states, scenarios or methods."
  - name: area_skipped
    description: "Areas that the history does not hold whole."
  - name: flows_shared
    description: "Moves by flows that are on other borders than the history."
  - name: own_controls_rebased
    description: "A user's own controls whose figures rebasing changes."
  - name: children_leap
    description: "Counties whose children leap in the blend's first step."
  - name: backtest_one_sided
    description: "States where most counties ended on one side of their intervals."
  - name: national_outlook
    description: "How far each uncontrolled nation lies from the national projections at hand."
  - name: households_counted
    description: "Which counts households are tied to, and as households_missing, the counties that have none."
  - name: no_households
    description: "There is no table of households."
  - name: components_assumed
    description: "Where births and deaths come from."
  - name: migration_beyond_observed
    description: "States and nations that need more migrants than in any observed year."

unit_tests:
  - name: controls_skipped_for_one_reason_share_a_sentence
    model: control_skipped
    given:
      - input: ref('control_notes')
        format: csv
        rows: |
          file_name,scenario,label,area,is_applied,skip_cause,reason_skipped
          a.csv,SSP1,SSP1,All,false,size,it has 10 people
          a.csv,SSP2,SSP2,All,false,size,it has 20 people
          a.csv,SSP3,SSP3,All,true,,
    expect:
      rows:
        - {detail: "a.csv: SSP1, SSP2 not applied, because it has 10 people (the figures are those of SSP1)."}

  - name: future_birth_rates_are_said_to_be_unused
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
          detail: "a.csv: its birth rates of 2150 come after the launch, and are not followed. To set future fertility, use assumptions/."

  - name: moves_between_states_must_sum_to_zero
    model: domestic_migration_unbalanced
    given:
      - input: ref('observed_county_migration')
        rows:
          - {county_fips: "91001", domestic_migration: 10, is_recent: true}
          - {county_fips: "92001", domestic_migration: -10, is_recent: true}
      - input: ref('assumptions')
        rows: [{scenario: Even, assumption: domestic_migration}, {scenario: Odd, assumption: domestic_migration}]
      - input: ref('assumed_components')
        rows:
          - {scenario: Even, year: 2025, years: 5, migrants: 5000, international: 1000}
          - {scenario: Odd, year: 2025, years: 5, migrants: 9000, international: 1000}
    expect:
      rows:
        - detail: >-
            In Odd, domestic migration sums to as much as 800 people a year over the nation, where it must be zero. Add a
            row of domestic_migration 0 with no state, and the other states make up for it.

  - name: a_control_that_triples_at_once_or_is_nobody_is_not_believed
    model: control_unbelievable
    given:
      - {input: ref('timeline'), rows: [{launch_year: 2020}]}
      - {input: ref('county_history'), rows: [{year: 2020, county_fips: "91001", population: 1000}]}
      - input: ref('control_rows')
        format: csv
        rows: |
          file_path,scenario,area,county_fips,year,population
          a/plan.csv,Boom,91001,91001,2025,5000
          a/plan.csv,Slow,91001,91001,2060,5000
    expect:
      rows:
        - detail: >-
            plan.csv: Boom has 5,000 people in county 91001 in 2025, which is 5.00 times its launch population. It is
            used as it stands. Check that the rows are that county's, and count people.

  - name: shared_counts_and_rival_counts_are_told_of
    model: households_doubtful
    given:
      - input: ref('input_files')
        rows: [{file_path: regions.csv, is_own_file: false}, {file_path: total.csv, is_own_file: false}, {file_path: ages.csv, is_own_file: true}]
      - {input: ref('published_counties'), rows: [{county_fips: "91001", county_name: A}]}
      - {input: ref('county_successors'), rows: [{source_fips: "91001", county_fips: "91001"}]}
      - input: ref('household_sizes')
        rows: [{file_path: regions.csv, county_fips: "91001", is_shared_out: true, is_tied: true, is_odd: false}]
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
            regions.csv: its counts are on other borders than the history, as Connecticut's planning regions are, so they
            are shared by the adults among A (91001). That has been up to 8% off. Give counts on the history's borders.
        - is_in_own_file: true
          detail: >-
            total.csv and ages.csv have different counts for 91001 in 2010. That of the first sets the level. Keep one,
            or make them agree.

  - name: a_dropped_digit_is_a_leap_but_a_boom_is_not
    description: In ten years a county may grow by a factor of 2 times e to the 0.3, or 2.7.
    model: control_jump
    given:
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
      - input: ref('control_rows')
        format: csv
        rows: |
          scenario,area,year,population
          Boom,91001,2030,26000
          Slip,91001,2050,12000
          Slip,91001,2060,1300
          Slip,91001,2070,14000
    expect:
      rows:
        - detail: >-
            plan.csv: "Slip" for county 91001 goes from 12,000 people in 2050 to 1,300 in 2060, which is faster than places
            change. The totals are used as they stand. Check both years for a dropped or an extra digit.

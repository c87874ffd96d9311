models:
  - name: period_components
    description: "Births and deaths since the published year before. Key: method, scenario, year, county_fips."
  - name: past_migration
    description: "Each place's average and highest yearly net migration, up to the launch. Key: level, area."

unit_tests:
  - name: births_follow_the_children_and_deaths_the_ages_without_those_who_just_came
    description: >
      Of 120 children, 20 arrived at the period's end. The others died at 1/8 a year for five years, from 60 to 100 of
      them, and the county has twice the schedule's deaths.
    model: period_components
    given:
      - input: ref('scenario_county_ages')
        format: sql
        rows: |
          select 'blend' as method, 'Town' as scenario, unnest([2020, 2025]) as year, '91001' as county_fips,
              0 as age_start, unnest([60, 120]) as population
      - {input: ref('detailed_methods'), rows: [{method: blend}]}
      - input: ref('death_schedule')
        rows: [{year: 2020, age_start: 0, rate: 0.125}, {year: 2025, age_start: 0, rate: 0.125}]
      - input: ref('adj_ages')
        rows: [{method: blend, scenario: Town, year: 2025, county_fips: "91001", age_start: 0, is_new: true, people: 20}]
      - {input: ref('vital_scales'), rows: [{county_fips: "91001", births_per_child: 1.25, death_multiple: 2}]}
      - {input: ref('scenario_runs'), rows: [{method: blend, scenario: Town, base_scenario: uncontrolled}]}
      - {input: ref('treated_counties'), rows: []}
    expect:
      rows: [{year: 2020, years: null, births: null, deaths: 0}, {year: 2025, years: 5, births: 125, deaths: 100}]

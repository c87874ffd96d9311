models:
  - name: cohort_component_launches
    description: The launches of cohort_component.
  - name: cohort_component_runs
    description: "The 27 scenarios of the main launch, and the average one of each backtest. Key: run_id."
  - name: cohort_component_county_races
    description: >
      Each county and race with its zone and its national race. Key: county_race_id. The first of a zone's counties stands
      for the zone, as `zone_race_id`.
  - name: cohort_component_cells
    description: The cells with those, and their national group of age, sex and race.
  - name: cohort_component_base_years
    description: "Households at the launch and five and ten years before. Key: launch_year, cell_id."
  - name: cohort_component_past_births
    description: "Births in the last five years, observed and at national rates. Key: launch_year, county_race_id."
  - name: cohort_component_birth_adjustments
    description: "What the national rates are multiplied by. Key: launch_year, county_race_id."
  - name: cohort_component_net_migration
    description: "Net migrants in five years, by age at the end. Key: launch_year, cell_id."
  - name: cohort_component_national_targets
    description: "The national projection, brought to the history. Key: launch_year, year, group_id."
  - name: cohort_component_national_trends
    description: "Its birth and death rates in each step, relative to the base period. Key: launch_year, year, group_id."
  - name: cohort_component_immigration
    description: "Its net immigration in each step. Key: launch_year, year, group_id."
  - name: cohort_component_rates
    description: "All that a step needs. Key: launch_year, year (the step's last), county_race_id."
  - name: cohort_component_steps
    description: "Households and their components of change. Key: run_id, year, county_race_id."
  - name: cohort_component_projection
    description: The average scenario in the common shape.
    columns:
      - {name: method, data_type: text}
      - {name: launch_year, data_type: integer}
      - {name: year, data_type: integer}
      - {name: county_race_id, data_type: integer}
      - {name: population, data_type: "double[]"}
  - name: cohort_component_zone_steps
    description: "The main launch by zone, with group quarters. Key: run_id, year, zone_race_id."
  - name: cohort_component_zone_years
    description: "Zones in the published years, each cell under one of its counties'. Key: run_id, year, cell_id."

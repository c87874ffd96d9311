models:
  - name: cc_launches
    description: The launches of cohort_component.
  - name: cc_runs
    description: "The 27 scenarios of the main launch, and the average one of each backtest. Key: run_id."
  - name: cc_races
    description: >
      Each county and race with its zone and its national race. Key: county_race_id. The first of a zone's counties stands
      for the zone, as `zone_race_id`.
  - name: cc_cells
    description: The cells with those, and their national group of age, sex and race.
  - name: cc_base_years
    description: "Households at the launch and five and ten years before. Key: launch_year, cell_id."
  - name: cc_mortality
    description: "Hazards over a step, from the state's rates or else the nation's. Key: launch_year, state_cell_id."
  - name: cc_national_fertility
    description: "Births in a step per woman of each age at its start. Key: launch_year, race, age_start."
  - name: cc_past_births
    description: "Births in the last five years, observed and at national rates. Key: launch_year, county_race_id."
  - name: cc_birth_adjustments
    description: "What the national rates are multiplied by. Key: launch_year, county_race_id."
  - name: cc_net_migration
    description: "Net migrants in five years, by age at the end. Key: launch_year, cell_id."
  - name: cc_targets
    description: "The national projection, brought to the history. Key: launch_year, year, group_id."
  - name: cc_national_trends
    description: "Its birth and death rates in each step, relative to the base period. Key: launch_year, year, group_id."
  - name: cc_immigration
    description: "Its net immigration in each step. Key: launch_year, year, group_id."
  - name: cc_rates
    description: "All that a step needs. Key: launch_year, year (the step's last), county_race_id."
  - name: cc_steps
    description: "Households and their components of change. Key: run_id, year, county_race_id."
  - name: cc_paths
    description: The average scenario in the common shape.
  - name: cc_zone_steps
    description: "The main launch by zone, with group quarters. Key: run_id, year, zone_race_id."
  - name: cc_zone_years
    description: "Zones in the published years, each cell under one of its counties'. Key: run_id, year, cell_id."

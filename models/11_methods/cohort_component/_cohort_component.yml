models:
  - name: cohort_component_launches
    description: >
      The launches that the cohort-component method projects from: the main one and its backtests. Key: launch_year.

  - name: cohort_component_runs
    description: >
      The runs of the cohort-component method. A run is one launch under low, average or high fertility, mortality and
      migration. The main launch has all 27 runs, and a backtest has only the average one. Key: run_id.

  - name: cohort_component_county_races
    description: >
      Each county and race, with its commuting zone and the race under which national projections count it.
      `zone_race_id` is the lowest county_race_id of the race in the zone, and stands for the zone. Key: county_race_id.

  - name: cohort_component_cells
    description: >
      Each cell, with its commuting zone and its national group. `national_group_id` is one number for a national race, sex and
      age group. Key: cell_id.

  - name: cohort_component_base_years
    description: >
      The restated household population of each cell at the launch, and five and ten years before it. Key: launch_year,
      cell_id.

  - name: cohort_component_past_births
    description: >
      The births of the five years before each launch, as observed and as national rates predict them. Without
      registered births, the observed births are those that the children under five imply. Key: launch_year,
      county_race_id.

  - name: cohort_component_birth_adjustments
    description: >
      The two factors that turn national birth rates into a county's: one for the race, and one for the county. Key:
      launch_year, county_race_id.

  - name: cohort_component_net_migration
    description: >
      The net migrants that each cell gained in five years before the launch, by their age at the end. They are the
      cohort change that deaths do not explain. Key: launch_year, cell_id.

  - name: cohort_component_national_targets
    description: >
      The Census Bureau's national projection by race, sex and age, corrected for its differences from the history in
      the launch year. The population includes group quarters. Key: launch_year, year, national_group_id.

  - name: cohort_component_national_trends
    description: >
      The birth and death rates of the Census Bureau's national projection in each step, as multiples of its rates near
      the launch. `year` is the end of the step. Key: launch_year, year, national_group_id.

  - name: cohort_component_immigration
    description: >
      The net immigration of the Census Bureau's national projection in each step, by race, sex and age at the end of
      the step. Key: launch_year, year, national_group_id.

  - name: cohort_component_rates
    description: >
      The hazards, birth rates and net migrants for each step of the cohort-component method, as pyramids, before a
      run's multiples apply. `year` is the end of the step. Key: launch_year, year, county_race_id.

  - name: cohort_component_steps
    description: >
      The projected household population of each run, as pyramids, with its components of change. Only the average run
      is by county. Other runs are summed under the county_race_id that stands for each commuting zone. Key: run_id,
      year, county_race_id.

  - name: cohort_component_projection
    description: >
      The household population that the cohort-component method projects under average fertility, mortality and
      migration, as pyramids. Key: launch_year, year, county_race_id.
    columns:
      - {name: method, data_type: text}
      - {name: launch_year, data_type: integer}
      - {name: year, data_type: integer}
      - {name: county_race_id, data_type: integer}
      - {name: population, data_type: "double[]"}

  - name: cohort_component_zone_steps
    description: >
      The cohort-component method's main projection by commuting zone and race, as pyramids that include group quarters,
      with its components of change. Key: run_id, year, zone_race_id.

  - name: cohort_component_zone_years
    description: >
      The cohort-component method's projection of commuting zones in the regular published years. A zone's people are
      stored under the cell ids of its first county. Key: run_id, year, cell_id.

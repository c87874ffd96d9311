# What the large marts of a compact warehouse read, through macros/stored.sql. None of it is public interface.
models:
  - name: narrow_cells
    description: "Internal. The labels of each cell. Key: cell_id."
  - name: narrow_uncontrolled_cells
    description: "Internal. The uncontrolled cells under projections and local_level_paths. Key: method, year, cell_id."
  - name: narrow_control_factors
    description: "Internal. What each scenario multiplies them by. Key: method, scenario, year, state_cell_id."
  - name: narrow_scenario_county_races
    description: "Internal. Under county_race_projections. Key: method, scenario, year, county_race_id."
  - name: narrow_cohort_component_runs
    description: "Internal. The scenarios of zone_projections. Key: run_id."
  - name: narrow_cohort_component_cells
    description: "Internal. Its labels. Key: cell_id."
  - name: narrow_published_totals
    description: "Internal. Under county_projections. Key: method, scenario, year, area."
  - name: narrow_widths
    description: "Internal. What the bounds of counties, ages and races follow from."
  - name: narrow_separate_cells
    description: "Internal. The cells of separate_counties. Key: method, scenario, year, cell_id."

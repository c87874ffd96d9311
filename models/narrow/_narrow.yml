# In a compact warehouse the largest marts are views. These are trimmed copies of the steps that those views read,
# through macros/project/stored.sql. They are built only with the var `compact`, and are not part of the public interface.
models:
  - name: narrow_cells
    description: >
      Internal. The county, race, sex and age group of each cell, for the views of a compact warehouse. Key: cell_id.
  - name: narrow_uncontrolled_cells
    description: >
      Internal. Each cell's people on past trends, from which the views of a compact warehouse work out every scenario.
      Key: method, year, cell_id.
  - name: narrow_control_factors
    description: >
      Internal. The factors by which each scenario multiplies the past trends of a state's cells, for the views of a
      compact warehouse. Key: method, scenario, year, state_cell_id.
  - name: narrow_scenario_county_races
    description: >
      Internal. Each county's people by race, for the view marts.county_race_projections. The counties that a what-if
      inherits from its base scenario are left out. Key: method, scenario, year, county_race_id.
  - name: narrow_cohort_component_runs
    description: >
      Internal. The fertility, mortality and migration scenarios of the view marts.zone_projections. Key: run_id.
  - name: narrow_cohort_component_cells
    description: >
      Internal. The commuting zone, race, sex and age group of each cell of the view marts.zone_projections. Key:
      cell_id.
  - name: narrow_published_totals
    description: >
      Internal. Each county's totals, for the view marts.county_projections and for the bounds of ages and measures.
      Key: method, scenario, year, area.
  - name: narrow_widths
    description: >
      Internal. The widths of the 80% intervals of counties, their age groups and their races, from which the views of a
      compact warehouse work out bounds.
  - name: narrow_separate_cells
    description: >
      Internal. The cells of the counties that a scenario sets directly, and not by their state's factors, for the views
      of a compact warehouse. Key: method, scenario, year, cell_id.

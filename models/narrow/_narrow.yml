# In a compact warehouse the largest marts are views. These are trimmed copies of the steps that those views read,
# through macros/project/stored.sql. They are built only with the var `compact`, and are not part of the public interface.
models:
  - name: narrow_cells
    description: >
      Internal. The county, race, sex and age group that each cell_id stands for. The views of a compact warehouse read
      this table. Key: cell_id.
  - name: narrow_uncontrolled_cells
    description: >
      Internal. The population on past trends of each cell (one county, race, sex and age group). The views of a compact
      warehouse compute every scenario from this table. Key: method, year, cell_id.
  - name: narrow_control_factors
    description: >
      Internal. The factors by which each scenario multiplies the population on past trends, for each state, race, sex
      and age group. The views of a compact warehouse read this table. Key: method, scenario, year, state_cell_id.
  - name: narrow_scenario_county_races
    description: >
      Internal. Each county's population by race, for the view marts.county_race_projections. A what-if has no rows for
      the counties that it takes unchanged from its base scenario. Key: method, scenario, year, county_race_id.
  - name: narrow_cohort_component_runs
    description: >
      Internal. The fertility, mortality and migration scenarios of the view marts.zone_projections. Key: run_id.
  - name: narrow_cohort_component_cells
    description: >
      Internal. The commuting zone, race, sex and age group of each cell of the view marts.zone_projections. Key:
      cell_id.
  - name: narrow_published_totals
    description: >
      Internal. Each county's totals, for the view marts.county_projections, and for the 80% ranges of age groups and
      measures. Key: method, scenario, year, area.
  - name: narrow_widths
    description: >
      Internal. The widths of the 80% ranges of counties, their age groups and their races, as logarithms (0.05 is about
      5%). The views of a compact warehouse compute lower_80 and upper_80 from these widths.
  - name: narrow_separate_cells
    description: >
      Internal. The population of each cell (one county, race, sex and age group) in the counties that a scenario sets
      directly, and not by their state's factors. The views of a compact warehouse read this table. Key: method,
      scenario, year, cell_id.

models:
  - name: mixed_groups
    description: >
      In each year, the age group in which people born after the launch meet those born by it, with its size beside the
      next older group. It covers the scenarios that rest on assumptions, and past trends.
      Key: method, scenario, year, county_race_id, sex.

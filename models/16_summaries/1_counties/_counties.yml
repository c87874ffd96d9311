models:
  - name: county_totals
    description: "Each county's total, and its people under each age. Key: method, scenario, year, county_fips."
  - name: launch_counties
    description: "Each county's names, and its size class at the main launch. Key: county_fips."
  - name: launch_cohorts
    description: "The cohorts that the main launch learns from. Key: year, cell_id."

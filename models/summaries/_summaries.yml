models:
  - name: area_totals
    description: "Totals and age measures of counties, states and the nation. Key: method, scenario, year, area."
  - name: area_widths
    description: The main launch's interval widths for each area.
  - name: county_age_widths
    description: "Those of county age groups. Key: method, year, size_class, age_start."
  - name: launch_counties
    description: "Each county's names, and its size class at the main launch. Key: county_fips."
  - name: published_totals
    description: "area_totals of every published method, growth_share included. Key: method, scenario, year, area."
  - name: launch_cohorts
    description: "The cohorts that the main launch learns from. Key: year, cell_id."

unit_tests:
  - name: median_age_is_interpolated_within_its_group
    description: Of 100 people, 40 are under 20; the 50th is a quarter of the way through the 40 aged 30-34.
    model: area_totals
    given:
      - input: ref('scenario_county_ages')
        format: csv
        rows: |
          county_fips,age_start,population
          91001,15,40
          91001,30,40
          91001,65,20
    expect:
      format: csv
      rows: |
        area,population,median_age,aged_under_20,aged_20_to_64,aged_65_plus
        91001,100,31.25,40,40,20
        91,100,31.25,40,40,20
        All,100,31.25,40,40,20

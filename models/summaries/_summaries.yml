models:
  - name: detailed_methods
    description: The methods that are published by age, sex and race.
  - name: area_totals
    description: "Totals and age measures of counties, states and the nation. Key: method, scenario, year, area."
  - name: area_widths
    description: The main launch's interval widths for each area.
  - name: area_summaries
    description: What the three summary marts share, for every published method.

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

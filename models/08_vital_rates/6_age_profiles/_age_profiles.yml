models:
  - name: launch_death_rates
    description: >
      The nation's death rates of both sexes in the main launch year. Key: age_start.

  - name: one_year_ratios
    description: >
      How each county's cohorts have changed from one single age to the next in recent years, drawn toward the state's
      changes. Only counties with single ages in two successive years have rows. Key: county_fips, age.

  - name: county_age_profiles
    description: >
      Each county's age profile and the size of each of its cohorts, which split five-year groups into single ages. It
      is published as rates.age_profiles. Key: county_fips, age.

models:
  - name: history
    description: >
      The observed population on today's counties, with a row for every cell, even an empty one. It includes group
      quarters, and keeps any breaks in series. Key: year, cell_id.

  - name: county_history
    description: >
      Each county's observed total population, and its number of males. Key: year, county_fips.

  - name: successor_shares
    description: >
      How a figure given for an older or newer county code is divided among the published counties, by their populations
      in the launch year. Key: source_fips, county_fips.

  - name: single_age_sources
    description: >
      The file that gives each county's single years of age, in each of the last six years up to the launch that have
      them. Key: county_fips, year, source_fips.

  - name: recent_single_ages
    description: >
      Each county's people by single year of age under 85, in the last six years up to the launch that have them. Only
      the last year has races and sexes. Key: county_fips, year, source_fips, race, sex, age.

  - name: single_age_patterns
    description: >
      How each five-year group divides into single ages, in the counties whose files have single ages. It is published
      as rates.age_patterns. Key: county_fips, race, sex, age.

models:
  - name: county_changes
    description: >
      Every recode, merger and split of a county: the known changes, and the user's own. An underscore in `new_fips`
      matches any digit. Key: old_fips, new_fips, kind.

  - name: county_recodes
    description: >
      Today's code for each county that was given a new code or merged into another. Key: old_fips.

  - name: county_descendants
    description: >
      The counties that have come from each county that split, including through later splits. Match `new_pattern` with
      `like`, because an underscore in it stands for any digit. Key: old_fips, new_pattern.

  - name: place_names
    description: >
      The best county name and state name for every county code that is known, whether or not the county is in the
      build. Key: county_fips.

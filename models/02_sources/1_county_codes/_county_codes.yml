models:
  - name: county_changes
    description: The known changes of county codes, and the user's own.
  - name: county_recodes
    description: "Today's code for each code that was recoded or merged away. Key: old_fips."
  - name: county_descendants
    description: Every code that a county's splits have led to, however many generations later.
  - name: place_names
    description: "The best name for every county code that is known. Key: county_fips."

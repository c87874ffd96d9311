models:
  - name: given_names
    description: >
      Every name of a scenario, a measure or an area, built in or from a file, with its origin. name_problems compares
      them. Key: kind, name, origin.

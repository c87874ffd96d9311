sources:
  - name: inputs
    description: >
      The folders of the data directory, which the var `data` names. Their files come in many layouts, so SQL cannot read
      them directly. Each source is the list of one folder's files, taken from the model input_files, and the Python
      readers open the files on that list.
    database: work
    schema: steps
    config:
      meta:
        external_location: (select * from work.steps.input_files where folder = '{name}')
    tables:
      - name: population
        description: >
          The history: observed population by year, county, age and sex, and perhaps race. Every build needs it. Files
          named by --population count as this folder's.
      - name: controls
        description: >
          Control totals for the nation, states or counties, such as the SSPs. Each set of totals makes a scenario.
      - name: group_quarters
        description: >
          People in dormitories, prisons, barracks and nursing homes, who are held constant.
      - name: geography
        description: >
          Land areas, neighbors, commuting zones, shapes, names, changes of county codes, and the user's own areas.
      - name: components
        description: >
          Births, deaths and migration: observed counts and rates, national projections, and flows between counties.
      - name: base_projection
        description: >
          The user's own projection of county totals, which the method growth_share starts from in place of the blend.
      - name: adjustments
        description: >
          People who arrive, leave or move. Each set of adjustments makes a what-if.
      - name: households
        description: >
          Counts of households, in all or by the age of the householder.
      - name: assumptions
        description: >
          The fertility, life expectancy and migration that the user's own scenarios assume.
      - name: measures
        description: >
          Rates and counts of workers, students, patients or the like.

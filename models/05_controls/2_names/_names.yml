models:
  - name: given_names
    description: >
      Every name of a scenario, a measure or an area, built in or from a file, with its origin. name_problems compares
      them. Key: kind, name, origin.
  - name: name_problems
    description: Stops the build on two names of scenarios, measures or areas that could be taken for one another.
    config:
      materialized: reader
      post_hook: "{{ stop_on_problem() }}"

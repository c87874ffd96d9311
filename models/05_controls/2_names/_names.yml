models:
  - name: given_names
    description: >
      Every name of a scenario, a measure or an area, built in or from a file, with its origin. The model name_problems
      compares these names. Key: kind, name, origin.
  - name: name_problems
    description: >
      Stops the build on two names of scenarios, measures or areas that could be taken for one another. The table has
      one row, with the message, if two names clash, and is otherwise empty.
    config:
      materialized: reader
      post_hook: "{{ stop_on_problem() }}"

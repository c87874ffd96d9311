models:
  - name: name_problems
    description: Stops the build on two names of scenarios, measures or areas that could be taken for one another.
    config:
      materialized: reader
      post_hook: "{{ stop_on_problem() }}"

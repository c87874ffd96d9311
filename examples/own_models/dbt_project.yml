# A project of your own on top of a countycast warehouse, which it only reads.
name: own_models
profile: own_models
flags:
  send_anonymous_usage_stats: false

vars:
  method: ensemble
  scenario: uncontrolled

models:
  own_models:
    +materialized: table

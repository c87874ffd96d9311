# A project of your own that builds countycast too, as a package, in one graph.
name: as_package
profile: countycast
flags:
  send_anonymous_usage_stats: false
  indirect_selection: buildable

# Any of countycast's vars. A path is relative to this folder.
vars:
  methods: [ensemble]
  backtest_years: none
  horizon_year: 2040

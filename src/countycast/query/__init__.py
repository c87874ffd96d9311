"""Reads a built warehouse, for `countycast.connect`, `export`, `compare`, `checks` and the pages.

This package only chooses and arranges rows. The macros that are stored in the warehouse do the demography.

To follow a question, start at `answers.answer`. It checks the user's filters (`filters`, `arguments`, `places`), writes
the SQL for the rows (`selection`) and lays them out (`reshaping`). The SQL runs on an open warehouse (`source`).
"""

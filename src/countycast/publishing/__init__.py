"""`countycast publish`: writes what an office releases, which is a workbook and a methods statement.

Start at `publish.publish`. It settles what is published (`release`), and reads the marts into whole people (`figures`,
with `ledger` and `rounding`), which it keeps in temporary `tables`. It lays those out (`sheets`, `assumptions`), writes
them (`workbook`, `contents`) and puts the files in place (`folder`). The package `statement` writes methods.html.
"""

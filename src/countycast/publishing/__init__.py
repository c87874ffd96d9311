"""`countycast publish`: writes what an office releases, which is a workbook and a methods statement.

Start at `publish.publish`. It settles what is published (`release`), and reads the marts one year at a time into whole
people (`figures`, with `ledger` and `rounding`). It then lays those out as sheets (`sheets`, `assumptions`) and writes
them (`workbook`, `contents`). The package `statement` writes the methods statement.
"""

"""Works out why a *new* projection differs from an *old* one, for `countycast compare`.

The two projections come from two warehouses, or are two scenarios of one warehouse.

- `scope.py` settles which places, methods, scenarios and years the two have in common.
- `parts.py` splits each place's change into parts that add up. It takes two of its inputs from `revision.py` and
  `events.py`.
- `assumptions.py` lists the assumptions, settings and input files that differ.

Each warehouse has its own connection. So each side's figures are fetched as small tables, and are set beside each
other on the new side's connection.
"""

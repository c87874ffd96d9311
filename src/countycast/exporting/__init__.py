"""The commands that write a warehouse's rows to a file: `countycast export` and `countycast compare`."""

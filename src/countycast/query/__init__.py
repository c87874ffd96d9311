"""Asks a warehouse, for `connect`, `export` and the pages. It chooses and arranges; the stored macros work out."""

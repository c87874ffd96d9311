"""Finding, recognising and reading the files that users bring."""

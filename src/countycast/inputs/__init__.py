"""Finding, recognizing and reading the files that users bring."""

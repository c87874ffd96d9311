"""Regression trees for county age structure, after Striessnig and others (2019)."""

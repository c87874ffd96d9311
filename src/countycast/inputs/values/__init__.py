"""Reads one cell: an age, a race, a county, a year."""

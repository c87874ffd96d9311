"""Decides what each of a table's columns is, and accounts for those that are not read."""

"""Turns a file and its description file into a table of text."""

"""Turns a file and its description into a table of text."""

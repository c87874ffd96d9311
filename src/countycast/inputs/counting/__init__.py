"""Sees that each person is counted once: keys, totals and rows that are no estimates."""

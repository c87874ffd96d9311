"""A made-up country, simulated from a seed and written in the publishers' layouts."""

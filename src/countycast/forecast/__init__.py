"""Forecasts of many short series at once."""

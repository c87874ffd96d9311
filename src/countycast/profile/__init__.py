"""`countycast profile`: a handout of two pages on one county, area or state."""

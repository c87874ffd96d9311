"""`countycast fetch`: downloads a data directory."""

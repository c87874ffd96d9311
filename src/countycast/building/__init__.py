"""`countycast build`: runs dbt, and sums up what it made."""

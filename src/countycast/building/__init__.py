"""`countycast build`: runs dbt, publishes the warehouse that it made, and prints a summary of it."""

select * from {{ published('ages_between') }}(in_year, 0, 85)

{{ split_ages('(select * from ' ~ published('population_history') ~ ' where year = in_year)', 'year') }}

{{ bands_in('first_ages', 'last_ages', published('place_members') ~ '()') }}

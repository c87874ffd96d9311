-- Every place's people in several bands of ages at once, with bounds. `first_ages` and `last_ages` pair up.

with bounded_bands as (
    {{ bands_in('first_ages', 'last_ages', published('place_members') ~ '()') }}
)

select * from bounded_bands
where {{ always_checked(are_pairs('first_ages', 'last_ages')) }}

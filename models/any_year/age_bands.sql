-- The stored macro marts.age_bands(in_year, first_ages, last_ages): the people in several bands of ages in any year,
-- with 80% bounds. The two lists pair up, so [0, 18] and [17, 85] ask for ages 0 to 17, and 18 and over.
-- One row for each method, scenario, place and band.

-- The macro sums each band's single ages to every place, and builds its bounds from those of the five-year groups,
-- allowing for errors that partly cancel. `members` has a row for each place and county in it.
with bands_with_bounds as (
    {{ age_bands_in_year(
        in_year='in_year',
        first_ages='first_ages',
        last_ages='last_ages',
        members=published('place_members') ~ '()'
    ) }}
)

select
    method,
    scenario,
    year,
    level,
    area,
    first_age,
    last_age,
    population,
    lower_80,
    upper_80,
    is_interval_extrapolated
from bands_with_bounds
-- Stops the query with a message unless the lists are whole numbers, and equally long.
where {{ always_checked(are_pairs('first_ages', 'last_ages')) }}

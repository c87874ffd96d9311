-- The stored macro marts.age_band_intervals(in_year, first_age, last_age): the people in one band of ages in any year,
-- with 80% bounds. It is the one-band form of marts.age_bands. A last age of 85 means 85 and over.
-- One row for each method, scenario and place.

select
    method,
    scenario,
    year,
    level,
    area,
    population,
    lower_80,
    upper_80,
    is_interval_extrapolated
from {{ published('age_bands') }}(in_year, [first_age], [last_age])

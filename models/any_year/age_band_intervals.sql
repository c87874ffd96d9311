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

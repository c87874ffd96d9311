-- The stored macro marts.single_ages(in_year): the projected people at every single age, in any year.
-- One row for each method, scenario, county, race, sex and age. 85 stands for 85 and over.

select
    method,
    scenario,
    year,
    county_fips,
    race,
    sex,
    age,
    population
from {{ published('ages_between') }}(in_year, 0, 85)

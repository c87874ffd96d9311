-- The stored macro marts.age_band(in_year, first_age, last_age): the people in a band of ages, such as 5 to 17, in any
-- year. It sums their single ages. Both ends are included, and a last age of 85 means 85 and over.
-- One row for each method, scenario, county, race and sex.

select
    method,
    scenario,
    year,
    county_fips,
    race,
    sex,
    sum(population) as population
from {{ published('ages_between') }}(in_year, first_age, last_age)
group by method, scenario, year, county_fips, race, sex

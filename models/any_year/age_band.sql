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

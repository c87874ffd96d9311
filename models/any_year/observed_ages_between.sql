-- The stored macro marts.observed_ages_between(in_year, first_age, last_age): the people of a year of the history, by
-- single age. A year that the history lacks has no rows.
-- One row for each county, race, sex and age from first_age to last_age. 85 stands for 85 and over.

with observed_cells as (
    select * from {{ published('population_history') }}
    where year = in_year
),

-- The macro divides each five-year group by the county's age profile times the size of each cohort.
people_by_age as (
    {{ split_ages(
        cells='observed_cells',
        keys='year',
        in_year='in_year',
        first_age='first_age',
        last_age='last_age'
    ) }}
)

select
    year,
    county_fips,
    race,
    sex,
    age,
    population
from people_by_age

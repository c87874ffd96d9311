-- The stored macro marts.ages_between(in_year, first_age, last_age): the projected people by single age, in any year.
-- One row for each method, scenario, county, race, sex and age from first_age to last_age. 85 stands for 85 and over.

-- The macro divides each five-year group by the county's age profile times the size of each cohort.
-- A what-if's people whose ages are known are not divided: they keep those ages.
with people_by_age as (
    {{ split_ages(
        cells=published('projections_in') ~ '(in_year)',
        keys='method, scenario, year',
        in_year='in_year',
        first_age='first_age',
        last_age='last_age',
        is_projected=true,
        known=published('adjustments_in') ~ '(in_year)'
    ) }}
)

select
    method,
    scenario,
    year,
    county_fips,
    race,
    sex,
    age,
    population
from people_by_age

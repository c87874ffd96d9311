-- Publishes how each five-year age group divided into single ages in the latest `year` that has them. The stored macros
-- read this to split projected groups. It is empty if the population files have no single ages.
-- One row for each county, race, sex and age under 85. Rows of the race and sex All describe the whole county.
-- `share` is the age's share of its five-year group. `cohort_size` is that share as a multiple of what a smooth curve
-- would give. Only the whole county's rows have a cohort_size, and not at ages 15 to 29, where people come and go.
-- An age with 24% of its group, where the curve gives 20%, has a cohort_size of 1.2.

select
    county_fips,
    year,
    race,
    sex,
    age,
    share,
    cohort_size
from {{ ref('single_age_patterns') }}
order by all

-- Publishes each county's age profile and the size of each of its cohorts. The stored macros multiply the two to split
-- five-year age groups into single ages.
-- One row for each county and age under 85. `cohort_size` belongs to the cohort that was that age in `year`.

select
    county_fips,
    year,
    age,
    is_observed,
    profile,
    cohort_size
from {{ ref('county_age_profiles') }}
order by county_fips, age

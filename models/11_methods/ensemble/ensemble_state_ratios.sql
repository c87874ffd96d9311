-- Each state's cohort-change ratios, with all races together: a cohort's size at the end of five years, divided by its
-- size at the start. A ratio includes both deaths and migration, and is an average that weights recent years most.
-- ensemble_age_momentum projects every county with its state's ratios, to isolate the effect of the county's ages.
-- One row for each launch, state, sex and age group. The age is the cohort's age at the end of the five years.
-- Ages 0-4 have no row.
--
-- The two sizes are household population. ensemble_cohorts has already averaged them over pairs of years five apart,
-- which end up to 40 years before the launch, halving a pair's weight for every five years back. This model only sums
-- them over counties and races, and divides.
-- The cohort that ends at 85+ starts as 80-84 plus 85+. A cohort that was always empty at the start gets a ratio of 0.

select
    cohorts.launch_year,
    cells.state_fips,
    cells.sex,
    cells.age_start,
    coalesce(sum(cohorts.people_at_end) / nullif(sum(cohorts.people_at_start), 0), 0) as ratio
from {{ ref('ensemble_cohorts') }} as cohorts
inner join {{ ref('cells') }} as cells on cohorts.cell_id = cells.cell_id
group by cohorts.launch_year, cells.state_fips, cells.sex, cells.age_start

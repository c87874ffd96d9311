-- The people whom a what-if adds to group quarters, such as the inmates of a new prison. They form no households, so
-- they are taken out of the population before headship rates are applied.
-- One row for each method, what-if, year, county and age group that has any. `people` is negative for people removed.
-- It is the difference from the base scenario in that year, and not only that year's arrivals.

{{ kept_if_compact() }}

select
    method,
    scenario,
    year,
    county_fips,
    age_start,
    sum(people) as people
from {{ ref_or_empty('what_if_differences_by_age') }}
where is_group_quarters
group by all

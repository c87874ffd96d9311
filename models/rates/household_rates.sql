-- Publishes the headship rates from which the main projection's households follow.
-- One row for each county and five-year age group.
-- `rate` is the households for each person outside group quarters in `count_year`, the year of the county's latest
-- count of households. `in_group_quarters` is the number of people to whom the rate does not apply. The last two
-- columns name the wider age group, such as 15-24, under which the households are published, and are null for children.

select
    county_fips,
    age_start,
    count_year,
    in_group_quarters,
    rate,
    householder_age_start,
    householder_ages
from {{ ref('launch_headship') }}
order by county_fips, age_start

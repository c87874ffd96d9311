-- The headship rates that turn the main projection's people into households.
-- One row for each county and age group.
--   count_year             The year of the count of households that the county's rates were scaled to.
--   in_group_quarters      The age group's people in group quarters at the launch, to whom the rate does not apply.
--   rate                   Households for each person of the household population, in the count's year.
--   householder_age_start, householder_ages
--                          The first age and the label of the wider band in which these households are published.
--                          Both are null for children.

select
    rates.county_fips,
    age_start,
    rates.count_year,
    rates.in_group_quarters,
    rates.rate,
    bands.householder_age_start,
    bands.householder_ages
from {{ ref('headship_rates') }} as rates
semi join {{ ref('timeline') }} using (launch_year)
inner join {{ ref('headship') }} as bands using (age_start)

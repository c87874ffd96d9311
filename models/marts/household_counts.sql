-- Publishes the observed households, on the published counties.
-- One row for each county and year that has a count. `source` is census, acs for the American Community Survey, or
-- plain for a user's own table. A five-year table of that survey goes under its middle year.

select
    year,
    county_fips,
    all_ages as households,
    source
from {{ ref('counted_households') }}
-- A count by age of householder has several rows. `is_total` picks one, and `all_ages` is the whole count.
where is_total
order by county_fips, year

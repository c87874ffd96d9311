-- Publishes the births, deaths and net migration that the Census Bureau reports, on the published counties.
-- One row for each year and county. A year is the twelve months up to its July.
-- A component that the file lacks is null.

select
    year,
    county_fips,
    births,
    deaths,
    net_migration
from {{ ref('county_events') }}
order by county_fips, year

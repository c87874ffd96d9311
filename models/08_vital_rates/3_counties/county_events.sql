-- The observed births, deaths and net migration of each published county.
-- A figure for an older county code is shared among its successors, in proportion to their people at the launch.
-- One row for each year and county that a file reports. A component that the file lacks is null.
-- Each figure is the people of one year. Net migration is positive for a gain, and its two parts are net figures too.

select
    reported.year,
    county_fips,
    sum(reported.births * shares.share) as births,
    sum(reported.deaths * shares.share) as deaths,
    sum(reported.net_migration * shares.share) as net_migration,
    sum(reported.domestic_migration * shares.share) as domestic_migration,
    sum(reported.international_migration * shares.share) as international_migration
from {{ ref('reported_components') }} as reported
inner join {{ ref('successor_shares') }} as shares using (source_fips, county_fips)
group by all

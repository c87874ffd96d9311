-- Counts on other borders are shared like the population.
select
    reported.year,
    county_fips,
    sum(reported.births * shares.share) as births,
    sum(reported.deaths * shares.share) as deaths,
    sum(reported.net_migration * shares.share) as net_migration
from {{ ref('reported_components') }} as reported
inner join {{ ref('successor_shares') }} as shares using (source_fips, county_fips)
group by all

-- Counts on other borders are shared like the population.
select
    reported.year,
    county_fips,
    sum(columns('^(births|deaths|.*_migration)$') * shares.share) as "\1"
from {{ ref('reported_components') }} as reported
inner join {{ ref('successor_shares') }} as shares using (source_fips, county_fips)
group by all

-- Counts on other borders are shared like the population.
select
    {% for name in ['births', 'deaths', 'net_migration', 'domestic_migration', 'international_migration'] %}
        sum(reported.{{ name }} * shares.share) as {{ name }},
    {% endfor %}
    reported.year,
    county_fips
from {{ ref('reported_components') }} as reported
inner join {{ ref('successor_shares') }} as shares using (source_fips, county_fips)
group by all

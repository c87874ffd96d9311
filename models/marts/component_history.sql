select * exclude (domestic_migration, international_migration) from {{ ref('county_events') }}
order by county_fips, year

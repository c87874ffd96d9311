select * from {{ ref('observed_components') }}
order by county_fips, year

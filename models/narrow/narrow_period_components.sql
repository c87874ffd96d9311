select * from {{ ref('period_components') }}
order by county_fips, method, scenario, year

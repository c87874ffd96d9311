select * from {{ ref('launch_headship') }}
order by county_fips, age_start

select * from {{ ref('published_widths') }}
order by county_fips, method, year

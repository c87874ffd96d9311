select * from {{ ref('widths') }}
where is_main and level != 'households'
order by level, county_fips, method, part, year

select * exclude (launch_year) from {{ ref('measure_scales') }}
semi join {{ ref('timeline') }} using (launch_year)
order by measure, county_fips

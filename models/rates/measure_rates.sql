select * exclude (launch_year) from {{ ref('measure_schedules') }}
semi join {{ ref('timeline') }} using (launch_year)
order by all

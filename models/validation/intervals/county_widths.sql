{{ config(materialized='view') }}

with scales as (
    select * from {{ ref('error_scales') }}
    where traits_year = launch_year and level = 'county'
)

select
    method,
    launch_year,
    widths.year,
    county_fips,
    widths.width * coalesce(scales.below, 1) as below,
    widths.width * coalesce(scales.above, 1) as above,
    widths.is_extrapolated
from {{ ref('launch_traits') }}
inner join {{ ref('interval_widths') }} as widths using (launch_year)
left join scales using (method, launch_year, county_fips)
where widths.level = 'county'

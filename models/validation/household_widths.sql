{{ config(materialized='view') }}

with counts as (
    select * from {{ ref('headship_rates') }}
    where age_start = 0
)

-- Households are tied to their count, so their own error grows from that year. It has been as large as the estimates'.
select
    widths.method,
    launch_year,
    widths.year,
    county_fips,
    errors.error_after_ten_years * (widths.year - counts.count_year) / 10 as own_width,
    {{ in_quadrature('widths.below', 'own_width') }} as below,
    {{ in_quadrature('widths.above', 'own_width') }} as above,
    widths.is_extrapolated
from {{ ref('county_widths') }} as widths
inner join counts using (launch_year, county_fips)
inner join {{ ref('launch_traits') }} using (launch_year, county_fips)
inner join {{ ref('estimate_errors') }} as errors using (size_class)

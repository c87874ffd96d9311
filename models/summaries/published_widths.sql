with launch_errors as (
    select
        timeline.launch_year,
        counties.county_fips,
        -- Estimates drift from the truth evenly between censuses.
        errors.error_after_ten_years * greatest(timeline.launch_year - timeline.census_year, 0) / 10 as width
    from {{ ref('launch_counties') }} as counties
    inner join {{ ref('estimate_errors') }} as errors on counties.size_class = errors.size_class
    cross join {{ ref('timeline') }} as timeline
)

select
    widths.method,
    widths.year,
    county_fips,
    {{ in_quadrature('widths.below', 'launch_errors.width') }} as below,
    {{ in_quadrature('widths.above', 'launch_errors.width') }} as above,
    widths.is_extrapolated
from {{ ref('county_widths') }} as widths
inner join launch_errors using (launch_year, county_fips)
semi join {{ ref('published_years') }} using (year)

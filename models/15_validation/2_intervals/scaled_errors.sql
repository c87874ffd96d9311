{{ config(materialized='step_view') }}

select
    errors.* exclude (error, size_class),
    if(errors.level = 'county_age', errors.size_class, 'All') as size_class,
    abs(errors.error) / coalesce(if(errors.error < 0, scales.below, scales.above), 1) as error
from {{ ref('known_errors') }} as errors
left join {{ ref('error_scales') }} as scales
    on
        errors.method = scales.method
        and errors.launch_year = scales.launch_year
        and errors.earlier_launch_year = scales.traits_year
        and errors.county_fips = scales.county_fips
        and errors.level = scales.level
        and errors.part = scales.part

-- The size of each past error, divided by the size that was expected of it. That makes the errors of large and small
-- counties comparable, so that one percentile can be taken of them all.
-- One row for each method, launch year, earlier launch year, horizon, county, level and part, as in known_errors.
-- Age groups have no expected size, so their errors are left unscaled, and are compared within a size class.
-- `level` is county, county_age or county_race, and `part` is 'All', an age_start or a race. A size class is a range of
-- county populations. The input's `error` is ln((actual + 1) / (projected + 1)), and the output's has no sign.

{{ config(materialized='step_view') }}

select
    errors.method,
    errors.launch_year,
    errors.earlier_launch_year,
    errors.horizon,
    errors.level,
    errors.part,
    errors.county_fips,
    if(errors.level = 'county_age', errors.size_class, 'All') as size_class,
    -- A negative error means that the actual figure fell below the projection.
    -- `below` and `above` are the expected sizes on each side. Where there are none, the error is divided by 1.
    abs(errors.error) / coalesce(if(errors.error < 0, scales.below, scales.above), 1) as error
from {{ ref('known_errors') }} as errors
-- An error is scaled by the traits that its county had when the erring projection was launched.
left join {{ ref('error_scales') }} as scales
    on
        errors.method = scales.method
        and errors.launch_year = scales.launch_year
        and errors.earlier_launch_year = scales.traits_year
        and errors.county_fips = scales.county_fips
        and errors.level = scales.level
        and errors.part = scales.part

-- The widths `below` and `above` each county's total, before the error in the launch population is added.
-- They are a weighted average of two widths: one from the build's own past errors, and one from the nation's.
-- One row for each method, launch year, year and county. own_below and own_above are the build's own widths alone.
-- A county's own width is its scale times the year's width at a scale of 1: 0.02 × 1.6 = 0.032.

{{ config(materialized='step_view') }}

-- An upper bound is at most this multiple of its projection. Without a limit, a few tiny and volatile counties would
-- reach hundreds of times their size.
{% set largest_multiple = 5 %}

-- Each county's expected error on each side, relative to other counties, from its traits at the launch.
-- error_scales also has rows for the traits of earlier launches, which traits_year = launch_year leaves out.
with scales as (
    select * from {{ ref('error_scales') }}
    where traits_year = launch_year and level = 'county'
),

-- The seed has a regression for each method and side, fitted to national backtests. It gives a five-year width.
-- `side` is below or above. The traits are the county's size, its pace of change, and the unevenness of that change.
-- The columns of `fit` with the same names are their slopes.
national_by_side as (
    select
        fit.method,
        traits.launch_year,
        traits.county_fips,
        fit.side,
        exp(
            fit.intercept + fit.log_size * traits.log_size + fit.log_pace * traits.log_pace
            + fit.log_roughness * traits.log_roughness
        ) as width
    from {{ ref('launch_traits') }} as traits
    cross join {{ ref('national_widths') }} as fit
),

national_five_years as (
    select
        method,
        launch_year,
        county_fips,
        max(width) filter (where side = 'below') as below,
        max(width) filter (where side = 'above') as above
    from national_by_side
    group by all
),

-- One row: the nation's weight. It is 3 / (3 + k) in a build of k states, so 3/4 for one, and 0 in a build of all.
nation as (
    {{ national_weight(ref('state_cells')) }}
),

-- interval_widths has each year's width for a county whose scale is 1.
-- A county with no fitted scale takes 1. The nation's five-year width grows as the horizon to the power 0.75.
own_and_national as (
    select
        method,
        launch_year,
        unscaled.year,
        county_fips,
        unscaled.width * coalesce(scales.below, 1) as own_below,
        unscaled.width * coalesce(scales.above, 1) as own_above,
        ((unscaled.year - launch_year) / 5) ** {{ widening_power() }} as national_widening,
        national_five_years.below * national_widening as national_below,
        national_five_years.above * national_widening as national_above,
        unscaled.is_extrapolated
    from national_five_years
    inner join {{ ref('interval_widths') }} as unscaled using (method, launch_year)
    left join scales using (method, launch_year, county_fips)
    where unscaled.level = 'county'
),

-- averaged_with_nation is √((1 - weight) × own width² + weight × national width²).
averaged as (
    select
        own_and_national.*,
        {{ averaged_with_nation('own_below', 'national_below', 'nation.weight') }} as below,
        {{ averaged_with_nation('own_above', 'national_above', 'nation.weight') }} as unlimited_above
    from own_and_national
    cross join nation
)

select
    method,
    launch_year,
    year,
    county_fips,
    own_below,
    own_above,
    below,
    {{ at_most('unlimited_above', 'ln(' ~ largest_multiple ~ ')') }} as above,
    is_extrapolated
from averaged
